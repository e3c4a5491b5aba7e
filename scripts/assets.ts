import { readFileSync } from 'node:fs'
import Handlebars from 'handlebars'
import { parse } from 'yaml'

/**
 * The JavaScript module that an imported asset stands for, in the build and in tests. Parsing
 * here keeps the parsers off the command's start-up path. assets.d.ts gives the types.
 */
export function assetModule(path: string): string | undefined {
  const read = (): string => readFileSync(path, 'utf8')
  if (path.endsWith('.yaml')) return `export default ${JSON.stringify(parse(read()))}`
  if (path.endsWith('.txt')) return `export default ${JSON.stringify(read())}`
  if (!path.endsWith('.hbs')) return undefined
  const template = Handlebars.precompile(read(), { noEscape: !/\.(html|xml)\.hbs$/.test(path) })
  return `import Handlebars from 'handlebars/runtime.js'
export default Handlebars.template(${String(template)})`
}
