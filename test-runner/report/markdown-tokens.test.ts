import fc from 'fast-check'
import { Lexer } from 'marked'
import { expect, test } from 'vitest'
import { simpleTokens } from './markdown-tokens.ts'

const outline = (tokens) =>
  tokens
    .filter(({ type, raw }) => type !== 'space' && raw !== '')
    .map(({ type, text, tokens: inner }) => [type, inner ? outline(inner) : text])

test('wherever the shortcut answers, it agrees with Marked', () => {
  const common = fc.constantFrom('Task', 'a b', ' c', '.', ' `x`', '\nd', '\n\ne', ' `a|*b*`')
  const rare = fc.constantFrom(...'`\n *_#-=1.)>|[<&\\!:"é\t', 'www.a.b', 'http://a.b', 'a@b.cd')
  const piece = fc.oneof({ arbitrary: common, weight: 4 }, rare)
  const texts = fc.sample(fc.array(piece, { minLength: 1 }), { seed: 1, numRuns: 5000 })
  const answered = texts.map((pieces) => pieces.join('')).filter((text) => simpleTokens(text))
  expect(answered.length).toBeGreaterThan(500)
  for (const text of answered)
    expect(outline(simpleTokens(text)), text).toEqual(outline(Lexer.lex(text)))
})
