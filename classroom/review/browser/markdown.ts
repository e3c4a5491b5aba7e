import { Lexer, type MarkedToken, type Token } from 'marked'
import { plainText } from '../../../test-runner/report/plain-text.ts'
import { h, type Child } from './dom.ts'

function render(tokens: readonly Token[] = []): Child[] {
  return (tokens as MarkedToken[]).map((token): Child => {
    switch (token.type) {
      case 'paragraph':
        return h('p', {}, render(token.tokens))
      case 'heading':
        return h('p', {}, h('strong', {}, render(token.tokens)))
      case 'strong':
      case 'em':
      case 'del':
      case 'blockquote':
        return h(token.type, {}, render(token.tokens))
      case 'list':
        return h(token.ordered ? 'ol' : 'ul', {}, render(token.items))
      case 'list_item':
        return h('li', {}, render(token.tokens))
      case 'codespan':
        return h('code', {}, token.text)
      case 'code':
        return h('pre', {}, token.text)
      case 'text':
        return token.tokens ? render(token.tokens) : token.text
      case 'escape':
        return token.text
      default:
        return token.raw
    }
  })
}

/** Markdown as elements. HTML, links and images stay as they were typed. */
export function markdown(text: string): Child {
  return render(Lexer.lex(plainText(text)))
}

export function inlineMarkdown(text: string): Child {
  return render(Lexer.lexInline(plainText(text)))
}
