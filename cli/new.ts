import { relative } from 'node:path'
import { plainText } from '../test-runner/report/plain-text.ts'
import { packageRoot } from '../track/package.ts'
import { scaffold } from '../track/scaffold/scaffold.ts'
import { UsageError } from '../track/errors.ts'

interface Flags {
  readonly track?: string
  readonly concept?: string
}

export async function run(slug: string, { track, concept }: Flags): Promise<number> {
  if (track === undefined && relative(packageRoot, '').startsWith('..')) {
    throw new UsageError(
      `Say which track gets the exercise, as in kata new ${slug} --track my-track.`,
    )
  }
  const files = await scaffold(track ?? packageRoot, slug, concept)
  const check = `kata check ${slug}${track === undefined ? '' : ` --track ${track}`}`
  console.log(
    plainText(
      [...files.map((file) => `Wrote ${relative('', file)}`), '', `Next: ${check}`].join('\n'),
    ),
  )
  return 0
}
