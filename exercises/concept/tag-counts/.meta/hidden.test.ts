import { Dict } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import {
  countPostTags,
  countTags,
  postsByIssue,
  renderCounts,
  titlesByAuthor,
  type Post,
} from '../tag-counts.ts'

const post = (title: string, fields: Partial<Post> = {}): Post => ({
  title,
  author: 'Ann',
  tags: [],
  ...fields,
})
const builtInNames = ['constructor', 'toString', '__proto__']
const eachWith = <Value extends {}>(keys: string[], value: Value) =>
  Dict.fromList(keys.map((key) => [key, value] as const))

describe('countTags', () => {
  it('tells capitals from small letters', () => {
    expect(countTags(['elm', 'Elm'])).toEqual(eachWith(['Elm', 'elm'], 1))
  })

  it('counts the empty tag, and names that every plain object has', () => {
    const tags = ['', ...builtInNames]
    expect(countTags([...tags, ...tags])).toEqual(eachWith(tags, 2))
  })

  it('counts a long list', () => {
    const tags = Array.from({ length: 900 }, (_, index) => `tag${index % 3}`)
    expect(countTags(tags)).toEqual(eachWith(['tag0', 'tag1', 'tag2'], 300))
  })
})

describe('renderCounts', () => {
  it('gives no lines for no tags', () => {
    expect(renderCounts(Dict.empty())).toEqual([])
  })

  it('compares counts as numbers', () => {
    expect(
      renderCounts(
        Dict.fromList([
          ['css', 9],
          ['elm', 10],
        ]),
      ),
    ).toEqual(['elm: 10', 'css: 9'])
  })

  it('orders tied digits and capitals as the Dict does', () => {
    expect(renderCounts(eachWith(['css', 'Elm', '9', '10'], 1))).toEqual([
      '10: 1',
      '9: 1',
      'Elm: 1',
      'css: 1',
    ])
  })

  it('orders by count, not by the length of the tag', () => {
    const counts = Dict.insert(eachWith(['css', 'elm-ui'], 1), 'ts', 2)
    expect(renderCounts(counts)).toEqual(['ts: 2', 'css: 1', 'elm-ui: 1'])
  })

  it('puts a tied tag before a longer one that starts with it', () => {
    expect(renderCounts(eachWith(['elm-ui', 'elm'], 2))).toEqual(['elm: 2', 'elm-ui: 2'])
  })
})

describe('countPostTags', () => {
  it('gives no counts for no posts', () => {
    expect(countPostTags([])).toEqual(Dict.empty())
  })

  it('counts a tag on many posts', () => {
    const posts = Array.from({ length: 200 }, () => post('Same', { tags: ['elm', 'Elm'] }))
    expect(countPostTags(posts)).toEqual(eachWith(['Elm', 'elm'], 200))
  })

  it('goes on after a post without tags', () => {
    expect(countPostTags([post('Bare'), post('Pipes', { tags: ['elm'] })])).toEqual(
      eachWith(['elm'], 1),
    )
  })

  it('counts any text as one tag', () => {
    const tags = ['', 'a, b', ...builtInNames]
    expect(countPostTags([post('Odd', { tags })])).toEqual(eachWith(tags, 1))
  })
})

describe('titlesByAuthor', () => {
  it('gives no authors for no posts', () => {
    expect(titlesByAuthor([])).toEqual(Dict.empty())
  })

  it('lists a repeated title twice', () => {
    expect(titlesByAuthor([post('News'), post('News')])).toEqual(
      eachWith(['Ann'], ['News', 'News']),
    )
  })

  it('gathers posts that are apart in the list', () => {
    const posts = [post('A'), post('B', { author: 'ann' }), post('C')]
    expect(titlesByAuthor(posts)).toEqual(
      Dict.fromList([
        ['Ann', ['A', 'C']],
        ['ann', ['B']],
      ]),
    )
  })

  it('takes names that every plain object has', () => {
    expect(titlesByAuthor(builtInNames.map((author) => post('Hi', { author })))).toEqual(
      eachWith(builtInNames, ['Hi']),
    )
  })
})

describe('postsByIssue', () => {
  it('gives no issues when no post has one', () => {
    expect(postsByIssue([])).toEqual(Dict.empty())
    expect(postsByIssue([post('Notes')])).toEqual(Dict.empty())
  })

  it('has the issues as numbers, and none in between', () => {
    expect(Dict.keys(postsByIssue([post('A', { issue: 10 }), post('B', { issue: 9 })]))).toEqual([
      9, 10,
    ])
  })

  it('keeps a post without an issue out of issue 0', () => {
    const pilot = post('Hello', { issue: 0 })
    expect(postsByIssue([pilot, post('Notes'), pilot])).toEqual(Dict.singleton(0, [pilot, pilot]))
  })
})
