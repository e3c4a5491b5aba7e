// Runs every bench/*.bench.ts, or those named: `npm run bench -- grade`.
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const folder = fileURLToPath(new URL('.', import.meta.url))
const names = readdirSync(folder).flatMap((file) => /^(.+)\.bench\.ts$/.exec(file)?.[1] ?? [])
const wanted = process.argv.length > 2 ? process.argv.slice(2) : names

for (const name of wanted) {
  if (!names.includes(name)) {
    console.error(`There is no benchmark "${name}". Choose from: ${names.join(', ')}.`)
    process.exit(2)
  }
  console.log(`\n## ${name}\n`)
  const args = ['--expose-gc', '--import', 'tsx', `${folder}${name}.bench.ts`]
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' })
  if (status !== 0) process.exitCode = 1
}
