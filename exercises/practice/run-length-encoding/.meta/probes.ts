import fc from 'fast-check'
import type { Probe } from 'katafold'

const text = fc
  .array(fc.tuple(fc.constantFrom('a', 'b', 'A', ' '), fc.constantFrom(1, 2, 1, 3, 10, 12)), {
    maxLength: 5,
  })
  .map((runs) => runs.map(([character, length]) => character.repeat(length)).join(''))

const runs = (text: string, pattern = /(.)\1*/g): string[] => text.match(pattern) ?? []
const shorten = (run: string): string => (run.length > 1 ? `${run.length}${run[0]}` : run)
const written = (runs: string[]): string => runs.map(shorten).join('')
const expand = (code: string, pattern: RegExp): string =>
  code.replace(pattern, (_, count: string, character: string) => character.repeat(Number(count)))

export const encode: Probe<[string]> = {
  input: fc.tuple(text),
  mistakes: {
    'writes-a-count-of-one': (text) => text.replace(/(.)\1*/g, (run) => `${run.length}${run[0]}`),
    'loses-the-last-run': (text) => written(runs(text).slice(0, -1)),
    'count-comes-second': (text) => text.replace(/(.)\1+/g, (run) => `${run[0]}${run.length}`),
    'counts-across-the-text': (text) =>
      written(
        [...new Set(text)].map((character) => character.repeat(text.split(character).length - 1)),
      ),
    'leaves-spaces-alone': (text) => text.replace(/(\w)\1+/g, shorten),
    'merges-both-cases': (text) => written(runs(text, /(.)\1*/gi)),
    'encodes-first-run-only': (text) => text.replace(/(.)\1+/, shorten),
    'leaves-pairs-alone': (text) => text.replace(/(.)\1{2,}/g, shorten),
  },
}

export const decode: Probe<[string]> = {
  input: fc.tuple(text.map((text) => written(runs(text)))),
  mistakes: {
    'keeps-last-digit-only': (code) => expand(code, /\d*(\d)(\D)/g),
    'leaves-earlier-digits': (code) => expand(code, /(\d)(\D)/g),
    'takes-a-digit-for-a-character': (code) => expand(code, /(\d)(.)/g),
    'loses-single-characters': (code) => expand(runs(code, /\d+\D/g).join(''), /(\d+)(\D)/g),
    'does-not-expand-spaces': (code) => expand(code, /(\d+)([a-z])/gi),
    'takes-a-space-for-a-digit': (code) =>
      code.replace(/([\d ]*)([a-z]|$)/gi, (_, count: string, character: string) =>
        character.repeat(Number(count) || 1),
      ),
    'decodes-first-run-only': (code) => expand(code, /(\d+)(\D)/),
    'reuses-the-last-count': (code) =>
      code.replace(/(\d+)(\D+)/g, (_, count: string, rest: string) =>
        [...rest].map((character) => character.repeat(Number(count))).join(''),
      ),
  },
}
