import { join } from 'node:path'
import { serveSite } from '../site/serve.ts'
import { renderSite } from '../site/site.ts'
import { writeSite } from '../site/write.ts'
import { plainText } from '../test-runner/report/plain-text.ts'
import { UsageError } from '../track/errors.ts'
import { loadTrack } from '../track/track.ts'

// A browser keeps the reader's drafts by port, so it is the same one whenever it can be.
const PORT = 5282

export async function run({ out, track }: { out?: string; track?: string }): Promise<number> {
  if (out === '') throw new UsageError('--out is empty: give it a folder, as in --out site.')
  const site = await renderSite(await loadTrack(track))
  if (out !== undefined) {
    writeSite(site, out)
    console.log(
      plainText(`Wrote ${site.size} files. Open ${join(out, 'index.html')} to read them.`),
    )
    return 0
  }
  const { url, server } = await serveSite(site, PORT)
  console.log(`The docs are at ${url}\nPress Ctrl+C to stop.`)
  await new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve))
  server.close()
  server.closeAllConnections()
  return 0
}
