// Runs the command's parts from V8's code cache, which spares parsing and compiling them each time.
// V8 ignores a cache that another version of Node made.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Script } from 'node:vm'

type Part = (require: (name: string) => unknown, module: object, url: string) => void

const url = pathToFileURL(__filename).href

/** The parts that have been loaded, by path. The build saves their caches. */
export const loaded: Map<string, { script: Script; module: { exports: object } }> = new Map()

function load(name: string): unknown {
  if (!name.startsWith('./')) return require(name)
  const filename = join(__dirname, 'command', name)
  const known = loaded.get(filename)
  if (known) return known.module.exports

  const cachedData = readFileSync(`${filename}.cache`)
  const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData })
  const module = { exports: {} }
  loaded.set(filename, { script, module })
  ;(script.runInThisContext() as Part)(load, module, url)
  return module.exports
}

load('./main.js')
