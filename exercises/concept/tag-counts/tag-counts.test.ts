import { Dict } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import {
  countPostTags,
  countTags,
  postsByIssue,
  renderCounts,
  titlesByAuthor,
  type Post,
} from './tag-counts.ts'

const dict = <Value extends {}>(entries: Record<string, Value>) =>
  Dict.fromList(Object.entries(entries))
const post = (title: string, fields: Partial<Post> = {}): Post => ({
  title,
  author: 'Ann',
  tags: [],
  ...fields,
})

describe('countTags', () => {
  it('gives no counts for no tags', () => {
    expect(countTags([])).toEqual(Dict.empty())
  })

  it('counts each tag', () => {
    expect(countTags(['elm', 'ts', 'elm'])).toEqual(dict({ elm: 2, ts: 1 }))
  })
})

describe('renderCounts', () => {
  it('shows a tag and its count', () => {
    expect(renderCounts(dict({ elm: 2 }))).toEqual(['elm: 2'])
  })

  it('puts the highest count first', () => {
    expect(renderCounts(dict({ css: 2, elm: 1, ts: 3 }))).toEqual(['ts: 3', 'css: 2', 'elm: 1'])
  })

  it('puts equal counts in key order', () => {
    expect(renderCounts(dict({ ts: 1, css: 1 }))).toEqual(['css: 1', 'ts: 1'])
  })
})

describe('countPostTags', () => {
  it('gives no counts for a post without tags', () => {
    expect(countPostTags([post('Pipes')])).toEqual(Dict.empty())
  })

  it('counts every tag of every post', () => {
    const posts = [post('Pipes', { tags: ['elm', 'ts'] }), post('Maps', { tags: ['ts'] })]
    expect(countPostTags(posts)).toEqual(dict({ elm: 1, ts: 2 }))
  })
})

describe('titlesByAuthor', () => {
  it('gives each author their own titles', () => {
    const posts = [post('Pipes', { author: 'Bo' }), post('Maps', { author: 'Ann' })]
    expect(titlesByAuthor(posts)).toEqual(dict({ Ann: ['Maps'], Bo: ['Pipes'] }))
  })

  it('keeps the order of the list', () => {
    const posts = [post('Pipes'), post('Folds'), post('Maps')]
    expect(titlesByAuthor(posts)).toEqual(dict({ Ann: ['Pipes', 'Folds', 'Maps'] }))
  })
})

describe('postsByIssue', () => {
  const [pipes, maps, folds] = [
    post('Pipes', { issue: 2 }),
    post('Maps', { issue: 1 }),
    post('Folds', { issue: 2 }),
  ]

  it('groups the posts of each issue, in order', () => {
    expect(postsByIssue([pipes, maps, folds])).toEqual(
      Dict.fromList([
        [1, [maps]],
        [2, [pipes, folds]],
      ]),
    )
  })

  it('leaves out a post without an issue', () => {
    expect(postsByIssue([post('Notes'), maps])).toEqual(Dict.singleton(1, [maps]))
  })

  it('keeps issue 0', () => {
    const pilot = post('Hello', { issue: 0 })
    expect(postsByIssue([pilot])).toEqual(Dict.singleton(0, [pilot]))
  })
})
