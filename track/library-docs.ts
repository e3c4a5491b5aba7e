import { libraryTypes } from './library-types.ts'

export interface FunctionDoc {
  /** As it is called: `Dict.update`, `pipe`. */
  readonly name: string
  /** One line each, without the group: `get<Key, Value>(dict: ..., key: ...): Maybe<Value>`. */
  readonly signatures: readonly string[]
  /** The doc comment, as Markdown. */
  readonly markdown: string
}

const GROUPS = ['Dict', 'SortedSet', 'AssocDict', 'AssocSet', 'Arr', 'Maybe']

// The compiler lays out declaration files in one way, so patterns can read them, and `kata learn`
// need not wait for it to start.
const INTERFACE = /^export interface (\w+)(?: extends (.+))? \{([^]*?)^\}/gm
const DOCUMENTED = /\/\*\*([^]*?)\*\/([^]*?)(?=\/\*\*|$)/g

/** Every function of the library, a group at a time, in the order of their declarations. */
export function libraryDocs(): FunctionDoc[] {
  const files = libraryTypes()
  const interfaces = [...Object.values(files).join('\n').matchAll(INTERFACE)]
  function bodyOf(name: string): string {
    const [, , parents, body] = interfaces.find((match) => match[1] === name)!
    return [...(parents?.split(', ').map(bodyOf) ?? []), body].join('\n')
  }
  return [
    ...GROUPS.flatMap((group) => functionsIn(bodyOf(`${group}Functions`), `${group}.`)),
    ...functionsIn(files['pipe.d.ts'] + files['todo.d.ts'], ''),
  ]
}

function functionsIn(declarations: string, prefix: string): FunctionDoc[] {
  return [...declarations.matchAll(DOCUMENTED)].map(([, comment, code]) => {
    const [name] = /\w+(?=[<(])/.exec(code)!
    const signatures = code
      .replaceAll('export declare function ', '')
      .replace(/\s+/g, ' ')
      .replaceAll('; }', ' }')
      .split(/;(?![^{]*\})/)
      .map((signature) => signature.trim())
      .filter((signature) => signature.startsWith(name))
    const markdown = comment.replace(/\r/g, '').replace(/^ *\* ?/gm, '')
    return { name: prefix + name, signatures, markdown: markdown.trim() }
  })
}
