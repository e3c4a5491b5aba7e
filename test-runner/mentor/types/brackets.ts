// Finds the bracket that lacks its partner in code that does not parse.
import { createScanner, SyntaxKind, tokenToString } from 'typescript/ast'

interface Token {
  /** Empty for a name or a literal. */
  readonly text: string
  readonly offset: number
  /** Set on the first token of a line. */
  readonly indent: number | undefined
}

interface Opener extends Token {
  /** The indentation of the line on which the bracket's statement begins. */
  readonly level: number
  /** Whether a line inside has been indented further, so that indentation can be trusted. */
  indented: boolean
}

export const partners: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' }
const closers = Object.values(partners)

function tokensOf(source: string): Token[] {
  const scanner = createScanner(true, undefined, source)
  const tokens: Token[] = []
  const braces: boolean[] = []
  for (let kind = scanner.scan(); kind !== SyntaxKind.EndOfFile; kind = scanner.scan()) {
    const startsLine = scanner.hasPrecedingLineBreak() || tokens.length === 0
    const afterValue = ['', ')', ']', '++', '--', 'this'].includes(tokens.at(-1)?.text ?? ';')
    const isSlash = kind === SyntaxKind.SlashToken || kind === SyntaxKind.SlashEqualsToken
    if (isSlash && !afterValue) kind = scanner.reScanSlashToken()
    // `true` marks the `${` of a template, whose `}` goes back into the text.
    if (kind === SyntaxKind.CloseBraceToken && braces.pop())
      kind = scanner.reScanTemplateToken(false)
    if (kind === SyntaxKind.OpenBraceToken) braces.push(false)
    if (kind === SyntaxKind.TemplateHead || kind === SyntaxKind.TemplateMiddle) braces.push(true)
    const offset = scanner.getTokenStart()
    const indent = startsLine ? offset - source.lastIndexOf('\n', offset) - 1 : undefined
    tokens.push({ text: tokenToString(kind) ?? '', offset, indent })
  }
  return tokens
}

/** Whether the token's indentation shows that the bracket should have been closed before it. */
function outdents({ text, indent }: Token, { level, indented }: Opener): boolean {
  if (indent === undefined || !indented || text === 'case' || text === 'default') return false
  return closers.includes(text) ? indent < level : indent <= level
}

/** The opening bracket that most likely lacks its partner, or a closing one that has none. */
export function strayBracket(source: string): { text: string; offset: number } | undefined {
  const tokens = tokensOf(source)
  const count = (text?: string): number => tokens.filter((token) => token.text === text).length
  const short = Object.keys(partners).filter((text) => count(text) > count(partners[text]))
  const open: Opener[] = []
  let level = 0
  for (const token of tokens) {
    const inner = open.at(-1)
    if (inner && short.includes(inner.text) && outdents(token, inner)) return inner
    level = token.indent ?? level
    if (inner && level > inner.level) inner.indented = true
    if (Object.hasOwn(partners, token.text)) open.push({ ...token, level, indented: false })
    if (!closers.includes(token.text)) continue
    if (!inner || partners[inner.text] !== token.text)
      return inner && short.includes(inner.text) ? inner : token
    level = Math.min(level, inner.level)
    open.pop()
  }
  return open.at(-1)
}
