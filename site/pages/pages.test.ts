import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { loadTrack } from '../../track/track.ts'
import { placeConcepts } from './concept-map.ts'
import { layOut } from './library.ts'
import { siteLinks } from './links.ts'
import { pageWriter } from './markdown.ts'

const track = await loadTrack()
const file = join(track.root, 'concepts', 'dicts', 'about.md')
const html = (markdown) =>
  pageWriter('concepts/dicts.html', siteLinks(track, ['Dict.get'])).html(markdown, file)

describe('Markdown', () => {
  it.each([
    '<script>alert(1)</script>',
    'a <img src=x onerror=alert(1)> b',
    'a <code><img/src=x onerror=alert(1)// b',
    '<!-- a --><img src=x><!-- b -->',
    '[a](javascript:alert(1)) [b](//example.invalid) [c](data:text/html,x)',
    '![<img src=x>](picture.png)',
    '## <img src=x>',
    '```"><img src=x>\n</pre><img src=x>\n```',
    '```ts\n"</pre><img src=x>"\n```',
  ])('keeps %j as text', (markdown) => {
    expect(html(markdown)).not.toMatch(/<(script|img|a)\b/)
  })

  it.each([
    ['[a](../maybe/about.md#top)', '../concepts/maybe.html#top'],
    ['[a](../../exercises/concept/top-scorers/)', '../exercises/top-scorers.html'],
    ['[a](concept:katafold/maybe)', '../concepts/maybe.html'],
    ['`Dict.get`', '../library/dict.html#Dict.get'],
    ['![a](https://example.invalid/a.png)', 'https://example.invalid/a.png'],
    ['[a](../../exercises/concept/top-scorers/.meta/design.md)', undefined],
  ])('links %s', (markdown, target) => {
    expect(/href="(.*?)"/.exec(html(markdown))?.[1]).toBe(target)
  })

  it('makes only plain and continued blocks runnable', () => {
    const infos = ['ts', 'ts continued', 'ts signature', 'ts fragment', 'sh', '']
    const modes = infos.map((info) => /data-example="(.*?)"/.exec(html(`~~~${info}\na\n~~~`))?.[1])
    expect(modes).toEqual(['', 'continued', undefined, undefined, undefined, undefined])
  })

  it('gives no two headings one id', () => {
    const ids = html('## A b\n## A b\n### Hints').match(/(?<=id=").*?(?=")/g)
    expect(ids).toEqual(['a-b', 'a-b-1', 'hints-1'])
  })
})

describe('the map', () => {
  const placed = (needs) =>
    placeConcepts({
      concepts: Object.keys(needs).map((slug) => ({ slug, name: slug })),
      exercises: Object.entries(needs).map(([slug, prerequisites]) => ({
        kind: 'concept',
        concepts: [slug],
        prerequisites,
      })),
    }).map(({ slug, level, parents }) => `${slug} ${level} ${parents}`.trim())

  it('leaves out a line that others imply', () => {
    expect(placed({ c: ['a', 'b'], b: ['a'], a: [] })).toEqual(['a 0', 'b 1 a', 'c 2 b'])
  })

  it('survives a circle and an unknown prerequisite', () => {
    expect(placed({ a: ['b', 'z'], b: ['a'] })).toEqual(['b 0', 'a 1 b'])
  })
})

it('breaks a long signature between its parameters only', () => {
  const parameters = ['dict: Dict<Key, Value>', 'change: (value: Value, key: Key) => Value']
  expect(layOut(`map<Key, Value>(${parameters.join(', ')}): (a: A, b: B) => C`)).toBe(
    `map<Key, Value>(\n  ${parameters.join(',\n  ')},\n): (a: A, b: B) => C`,
  )
})
