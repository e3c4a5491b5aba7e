// Rewrites an example so that running it reports its results to the hooks of evaluate.ts.
import { parser } from '@lezer/javascript'
import { transform } from 'sucrase'

type Node = ReturnType<typeof parser.parse>['topNode']
type Edit = readonly [from: number, to: number, text: string]

const options = { disableESTransforms: true, keepUnusedImports: true }

/** Every line stays where it was. Throws a SyntaxError that names the line. */
export function withoutTypes(source: string): string {
  return transform(source, { ...options, transforms: ['typescript'] }).code
}

export function asCommonJs(source: string): string {
  return transform(source, { disableESTransforms: true, transforms: ['typescript', 'imports'] })
    .code
}

/** A result may go on over the comment lines below its `//-->`, and have remarks above it. */
const MARKER =
  /^(?:[ \t]*;)?(?:\s*\/\/(?!-->).*\n)*\s*\/\/-->(.*(?:\n[ \t]*\/\/(?![ \t]*(?:-+>|@ts-)).*)*)/

/** The comments in front of a type declaration are stripped with it, and may hold a result. */
function withComments(code: string, source: string): string {
  const originals = source.split('\n')
  const restore = (line: string, index: number): string => {
    const comment = /\/\/-->.*|^\s*\/\/.*/.exec(originals[index] ?? '')?.[0] ?? ''
    return line.includes('//') ? line : line + comment
  }
  return code.split('\n').map(restore).join('\n')
}

function parts(statement: Node): Node[] {
  const found: Node[] = []
  for (let child = statement.firstChild; child; child = child.nextSibling) {
    if (!child.name.endsWith('Comment')) found.push(child)
  }
  return found
}

/** Reports each expression that has a `//-->`, and the last statement if it is an expression. */
export function instrument(source: string): string {
  const code = withComments(withoutTypes(source), source)
  const tree = parser.parse(code)
  const statements = parts(tree.topNode)
  const lineAt = (position: number): number => code.slice(0, position).split('\n').length
  const edits = statements.map(({ from }): Edit => [from, from, `;__run.reaches(${lineAt(from)});`])

  tree.iterate({
    enter({ name, node }) {
      if (name !== 'ExpressionStatement') return
      const [expression, semicolon] = parts(node)
      const { from, to } = expression
      const claim = MARKER.exec(code.slice(to))?.[1].replace(/\n[ \t]*\/\//g, '\n')
      const isLast = node.parent?.type.isTop && from === statements.at(-1)?.from
      if (claim === undefined && !isLast) return
      const about = [code.slice(from, to), claim?.trim()].map((text) => JSON.stringify(text))
      const report = `__run.result(${about.map(String).join(', ')}, (__text) => eval(__text))`
      // Without semicolons, the one that ends this statement may stand lines below, as in `;[1]`.
      if (semicolon) edits.push([semicolon.from, semicolon.to, ''])
      edits.push(
        [from, from, `try { ${report}.gives((`],
        [to, to, `)) } catch (__error) { ${report}.throws(__error) }`],
      )
    },
  })

  let result = ''
  let done = 0
  for (const [from, to, text] of edits.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    result += code.slice(done, from) + text
    done = to
  }
  return result + code.slice(done)
}
