import type { Token } from 'marked'

const span = /(`[^`\s](?:[^`\n]*[^`\s])?`)/
const plainLine = /^[a-z"][a-z\d ,.:;?!'"()=+-]*(?<! )$/i

/** The tokens of paragraphs that hold only words and code spans, as nearly every comment does. */
export function simpleTokens(markdown: string): Token[] | undefined {
  const paragraphs = markdown.split('\n\n').map((text) => ({ text, parts: text.split(span) }))
  const words = paragraphs.map(({ parts }) => parts.map((part, at) => (at % 2 ? 'x' : part)))
  const lines = words.flatMap((parts) => parts.join('').split('\n'))
  if (/``|www\./i.test(markdown) || !lines.every((line) => plainLine.test(line))) return undefined
  const tokenOf = (raw: string, at: number): Token =>
    at % 2 ? { type: 'codespan', raw, text: raw.slice(1, -1) } : { type: 'text', raw, text: raw }
  return paragraphs.map(({ text, parts }) => ({
    type: 'paragraph',
    raw: text,
    text,
    tokens: parts.map(tokenOf),
  }))
}

/** Marked is loaded only if it is needed: its patterns cost a tenth of a cold grading. */
export function markdownTokens(markdown: string): Token[] {
  return (
    simpleTokens(markdown) ?? (require('marked') as typeof import('marked')).Lexer.lex(markdown)
  )
}
