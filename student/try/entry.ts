// One entry at the prompt, as the compiler sees it.
import type { Node, Statement } from 'typescript/ast'
import {
  isBlock,
  isClassDeclaration,
  isExpressionStatement,
  isFunctionDeclaration,
  isIdentifier,
  isVariableStatement,
} from 'typescript/ast/is'
import { TypeFormatFlags } from 'typescript/async'
import * as extras from '../../extras/index.ts'
import type { Compiler } from '../../test-runner/compile/compiler.ts'

export interface Shown {
  /** The name that the entry declares. An expression has none. */
  readonly name: string | undefined
  readonly type: string
}

export type Compiled =
  | { readonly error: string; readonly unfinished: boolean }
  | { readonly source: string; readonly code: string; readonly shown: readonly Shown[] }

const file = 'try.ts'
const opening = `import { ${Object.keys(extras).join(', ')}, type Comparable } from 'katafold/extras'\n`
const typeFormat = TypeFormatFlags.NoTruncation | TypeFormatFlags.UseAliasDefinedOutsideCurrentScope

function namesIn(name: Node | undefined): Node[] {
  if (name === undefined || isIdentifier(name)) return name ? [name] : []
  const { elements = [] } = name as { elements?: readonly { name?: Node }[] }
  return elements.flatMap((element) => namesIn(element.name))
}

function declaredBy(statement: Statement): Node[] {
  if (isFunctionDeclaration(statement) || isClassDeclaration(statement))
    return namesIn(statement.name)
  if (!isVariableStatement(statement)) return []
  return statement.declarationList.declarations.flatMap(({ name }) => namesIn(name))
}

/** Code pasted from a solution works as it is, and `{ a: 1 }` is an object rather than a block. */
async function readingOf(compiler: Compiler, text: string): Promise<string> {
  const source = text
    .replace(/^import\s[^'"]*['"]katafold\/extras['"];?/gm, '')
    .replace(/^export (?=\w)/gm, '')
  if (!source.trimStart().startsWith('{')) return source
  const asValue = `(${source}\n)`
  return (await compiler.transpile(file, asValue)).syntaxErrors.length === 0 ? asValue : source
}

/** Checks `text` after the `earlier` entries. Each is a block inside the last, so names can be reused. */
export async function compileEntry(
  compiler: Compiler,
  earlier: readonly string[],
  text: string,
): Promise<Compiled> {
  const source = await readingOf(compiler, text)
  const [slip] = (await compiler.transpile(file, source)).syntaxErrors
  if (slip) {
    const open = source.split(/[{([]/).length > source.split(/[})\]]/).length
    return { error: slip.text, unfinished: open || slip.start >= source.trimEnd().length }
  }

  const before = `${opening}${earlier.map((entry) => `{${entry}\n;`).join('')}{`
  const whole = `${before}${source}\n${'}'.repeat(earlier.length + 1)}`
  const { trees, checker, typeErrors } = await compiler.check({ [file]: whole })
  const problem = typeErrors.find(({ start }) => start >= before.length)
  if (problem) return { error: `Type error: ${problem.text}`, unfinished: false }

  let last = trees.get(file)?.statements.at(-1)
  for (let depth = 0; depth <= earlier.length; depth++) {
    last = last && isBlock(last) ? last.statements.at(-1) : undefined
  }
  const value = last && isExpressionStatement(last) ? last.expression : undefined
  const nodes = value ? [value] : last ? declaredBy(last) : []
  const textOf = (node: Node): string => whole.slice(node.getStart(), node.end)
  const shown = await Promise.all(
    nodes.map(async (node) => ({
      name: value ? undefined : textOf(node),
      type: await checker.typeToString(
        await checker.getTypeAtLocation(node),
        undefined,
        typeFormat,
      ),
    })),
  )
  const lead = value ? whole.slice(before.length, value.pos) : source
  const showing = `${lead}\n;__shown([${nodes.map((node) => `(${textOf(node)})`).join(', ')}])`
  return { source, shown, code: (await compiler.transpile(file, showing)).code }
}
