// Runs the bundled command from V8's code cache, which spares parsing and compiling it each time.
// V8 ignores a cache that another version of Node made.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Script } from 'node:vm'

const filename = join(__dirname, 'command.js')

export const script: Script = new Script(readFileSync(filename, 'latin1'), {
  filename,
  cachedData: readFileSync(join(__dirname, 'command.cache')),
})

const command = script.runInThisContext() as (load: NodeJS.Require, filename: string) => void
command(require, filename)
