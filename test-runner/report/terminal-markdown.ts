import type { MarkedToken, Token, Tokens } from 'marked'
import picocolors from 'picocolors'
import type { Display } from './display.ts'
import { markdownTokens } from './markdown-tokens.ts'
import { plainText } from './plain-text.ts'
import { indent, visibleLength, wrap } from './wrap.ts'

function inline(tokens: readonly Token[], display: Display): string {
  const paint = picocolors.createColors(display.color)
  const render = (token: MarkedToken): string => {
    const inner = 'tokens' in token && token.tokens ? inline(token.tokens, display) : undefined
    switch (token.type) {
      case 'codespan':
        return display.color ? paint.cyan(token.text) : `\`${token.text}\``
      case 'strong':
        return paint.bold(inner)
      case 'em':
        return paint.italic(inner)
      case 'link':
        return inner === token.href ? token.href : `${inner} (${token.href})`
      case 'br':
        return '\n'
      default:
        return inner ?? ('text' in token ? token.text : token.raw).replaceAll('\n', ' ')
    }
  }
  return (tokens as MarkedToken[]).map(render).join('')
}

/** Columns if they fit, and otherwise a short list for each row. */
function table({ header, rows }: Tokens.Table, display: Display): string {
  const [names = [], ...body] = [header, ...rows].map((row) =>
    row.map(({ tokens }) => inline(tokens, display)),
  )
  const widths = names.map((_, column) =>
    Math.max(...[names, ...body].map((row) => visibleLength(row[column] ?? ''))),
  )
  if (widths.reduce((total, width) => total + width + 2, -2) > display.width) {
    const labelled = (cell: string, column: number): string =>
      names[column] ? `${names[column]}: ${cell}` : cell
    return body.map((row) => wrap(row.map(labelled).join('\n'), display.width)).join('\n\n')
  }
  const padded = (cell: string, column: number): string =>
    cell + ' '.repeat((widths[column] ?? 0) - visibleLength(cell))
  return [names, widths.map((width) => '─'.repeat(width)), ...body]
    .map((row) => row.map(padded).join('  ').trimEnd())
    .join('\n')
}

function list({ items, ordered, start }: Tokens.List, display: Display): string {
  const item = ({ tokens }: Tokens.ListItem, index: number): string => {
    const mark = ordered ? `${Number(start) + index}. ` : '• '
    const text = blocks(tokens, { ...display, width: display.width - mark.length })
    return mark + indent(text, ' '.repeat(mark.length)).trimStart()
  }
  return items.map(item).join('\n')
}

function blocks(tokens: readonly Token[], display: Display): string {
  const paint = picocolors.createColors(display.color)
  const render = (token: MarkedToken): string => {
    switch (token.type) {
      case 'space':
      case 'def':
        return ''
      case 'heading': {
        const text = wrap(inline(token.tokens, display), display.width)
        const rule =
          token.depth > 2
            ? ''
            : `\n${(token.depth === 1 ? '═' : '─').repeat(Math.min(display.width, visibleLength(text)))}`
        return paint.bold(text) + paint.dim(rule)
      }
      case 'code':
        return indent(
          token.text.replace(/\/\/.*/g, (comment) => paint.dim(comment)),
          '  ',
        )
      case 'list':
        return list(token, display)
      case 'table':
        return table(token, display)
      case 'blockquote':
        return indent(blocks(token.tokens, { ...display, width: display.width - 2 }), '│ ')
      case 'hr':
        return '─'.repeat(display.width)
      default:
        return wrap(inline([token], display), display.width)
    }
  }
  return (tokens as MarkedToken[]).map(render).filter(Boolean).join('\n\n')
}

/** Markdown laid out for a terminal, with no newline at its end. Control characters stay text. */
export function terminalMarkdown(markdown: string, display: Display): string {
  return blocks(markdownTokens(plainText(markdown)), display)
}
