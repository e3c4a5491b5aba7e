import { Marked, type RendererObject, type Token, type Tokens } from 'marked'
import { canHighlight, escape, highlight } from './highlight.ts'
import { type Links, rootFrom } from './links.ts'

/** What stands under one `##` heading. The text before the first has no title. */
export interface Section {
  readonly id: string
  readonly title: string
  readonly html: string
  readonly markdown: string
  /** The prose alone, for search. */
  readonly text: string
}

export interface PageWriter {
  /** Leaves out the document's own `#` title. `file` is where its relative links start. */
  sections(markdown: string, file: string): Section[]
  html(markdown: string, file: string): string
}

/** The templates use these ids themselves. */
const RESERVED = 'content in-depth further-reading exercises your-solution hints demo'.split(' ')

export function isWebAddress(href: string): boolean {
  return /^(https?:\/\/|mailto:)/i.test(href)
}

function proseOf(tokens: readonly Token[]): string {
  const textOf = (token: Token): string => {
    if (['code', 'def', 'hr'].includes(token.type)) return ' '
    if (token.type === 'list') return (token as Tokens.List).items.map(textOf).join(' ')
    if (token.type === 'table') {
      const cells = (token as Tokens.Table).rows.flat()
      return cells.map((cell) => proseOf(cell.tokens)).join(' ')
    }
    if ('tokens' in token && token.tokens) return token.tokens.map(textOf).join('')
    return 'text' in token ? String(token.text) : ' '
  }
  return tokens.map(textOf).join('').replace(/\s+/g, ' ').trim()
}

function codeBlock({ text, lang = '' }: Tokens.Code): string {
  const [language, ...words] = lang.trim().split(/\s+/)
  const mode = /^(ts|typescript)$/i.test(language) ? words.join(' ') : 'fragment'
  const runs = mode === '' || mode === 'continued' ? ` data-example="${mode}"` : ''
  // Other blocks are often diagrams, which wrapping would spoil.
  if (!canHighlight(language)) {
    return `<div class="code"><pre class="rigid" tabindex="0"><code>${escape(text)}</code></pre></div>\n`
  }
  return `<div class="code"${runs}><pre><code>${highlight(text, language)}</code></pre></div>\n`
}

/** Renders the Markdown of one page. HTML in it stays text, and an image becomes a link. */
export function pageWriter(page: string, links: Links): PageWriter {
  const root = rootFrom(page)
  const ids = new Set(RESERVED)
  let lastId = ''

  function newId(title: string): string {
    const words = title.toLowerCase().replace(/[^\p{L}\p{N}_ -]/gu, '')
    const base = words.replaceAll(' ', '-') || 'section'
    lastId = base
    for (let count = 1; ids.has(lastId); count++) lastId = `${base}-${count}`
    ids.add(lastId)
    return lastId
  }

  function markedFor(file: string): Marked {
    let linking = false
    function anchor(href: string, label: string): string {
      const inside = links.pageFor(href, file)
      const target = isWebAddress(href) || href.startsWith('#') ? href : inside && root + inside
      return target ? `<a href="${escape(target)}">${label}</a>` : label
    }
    const renderer: RendererObject = {
      html: ({ text }) => (/^<!--((?!-->)[^])*-->\s*$/.test(text) ? '' : escape(text)),
      // After a raw <pre> or <script>, marked would pass text through as it is.
      text: (token) => ('escaped' in token && token.escaped ? escape(token.text) : false),
      code: (token) =>
        token.lang?.startsWith('exercism/')
          ? `<blockquote>${marked.parse(token.text, { async: false })}</blockquote>`
          : codeBlock(token),
      image: ({ href, text }) => (linking ? escape(text) : anchor(href, escape(text || href))),
      link({ href, tokens }) {
        linking = true
        const label = this.parser.parseInline(tokens)
        linking = false
        return anchor(href, label || escape(href.replace(/^(concept|exercise):.*\//, '')))
      },
      heading({ depth, tokens }) {
        const tag = `h${Math.max(depth, 2)}`
        return `<${tag} id="${newId(proseOf(tokens))}">${this.parser.parseInline(tokens)}</${tag}>\n`
      },
      codespan({ text }) {
        const [code, target] = [`<code>${escape(text)}</code>`, links.referenceFor(text)]
        return target && !linking ? `<a class="api" href="${root}${target}">${code}</a>` : code
      },
    }
    const marked = new Marked({ renderer })
    return marked
  }

  function sections(markdown: string, file: string): Section[] {
    const marked = markedFor(file)
    const groups: Token[][] = [[]]
    for (const token of marked.lexer(markdown.replace(/^\s*# .*/, ''))) {
      if (token.type === 'heading' && token.depth <= 2) groups.push([])
      groups.at(-1)!.push(token)
    }
    return groups.map((tokens, index) => {
      const [heading, body] = index === 0 ? [[], tokens] : [tokens.slice(0, 1), tokens.slice(1)]
      const top = marked.parser(heading)
      const id = index === 0 ? '' : lastId
      const html = (top + marked.parser(body))
        .replaceAll('<table>', '<div class="table" tabindex="0"><table>')
        .replaceAll('</table>', '</table></div>')
      const source = tokens.map(({ raw }) => raw).join('')
      return { id, title: proseOf(heading), html, markdown: source, text: proseOf(body) }
    })
  }

  const html = (markdown: string, file: string): string =>
    sections(markdown, file)
      .map((section) => section.html)
      .join('')
  return { sections, html }
}

/** A document's first sentence, as plain text. */
export function firstSentence(markdown: string): string {
  const paragraph = new Marked().lexer(markdown).find(({ type }) => type === 'paragraph')
  return proseOf(paragraph ? [paragraph] : [])
    .replace(/(?<=\w\w[.?!]) .*/, '')
    .replace(/:$/, '.')
}
