import { createHighlighterCoreSync, type HighlighterCore } from 'shiki/core'
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript'
import json from 'shiki/langs/json.mjs'
import typescript from 'shiki/langs/typescript.mjs'

export function escape(text: string): string {
  return text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`)
}

/** Each becomes a class, which the style sheet colours for light and for dark. */
const scopes = {
  comment: ['comment'],
  keyword: ['keyword', 'storage'],
  string: ['string'],
  constant: ['constant'],
  function: ['entity.name.function', 'support.function'],
  type: ['entity.name.type', 'support.type'],
  plain: ['meta.template.expression'],
}

const languages = new Map([
  ['json', 'json'],
  ...['ts', 'typescript', 'js', 'javascript'].map((name) => [name, 'typescript'] as const),
])

function start(): HighlighterCore {
  const settings = Object.entries(scopes).map(([foreground, scope]) => ({
    scope,
    settings: { foreground },
  }))
  return createHighlighterCoreSync({
    langs: [typescript, json],
    themes: [{ name: 'classes', fg: 'plain', bg: 'plain', settings }],
    engine: createJavaScriptRegexEngine(),
  })
}

let highlighter: HighlighterCore | undefined

export function canHighlight(language: string): boolean {
  return languages.has(language.toLowerCase())
}

/** HTML whose text is exactly `code`. */
export function highlight(code: string, language = 'ts'): string {
  const lang = languages.get(language.toLowerCase())
  highlighter ??= start()
  // With a time limit, a busy machine would write a different site.
  const lines = highlighter.codeToTokensBase(code, { lang, theme: 'classes', tokenizeTimeLimit: 0 })
  const span = ({ content, color = 'plain' }: { content: string; color?: string }): string => {
    if (color === 'plain') return escape(content)
    const name = color === 'comment' && content.trim().startsWith('//-->') ? 'claim' : color
    return `<span class="${name}">${escape(content)}</span>`
  }
  return lines.map((line) => line.map(span).join('')).join('\n')
}
