import { Dict } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import { invalidate, read, resize, store } from '../lru-cache.ts'

const cacheOf = (capacity: number, pages: Record<string, string>) => ({
  capacity,
  pages: Dict.fromList(Object.entries(pages)),
  // The pages are written from the most recent to the least.
  recent: Object.keys(pages),
})

describe('read', () => {
  it('finds an empty page', () => {
    expect(read(cacheOf(2, { a: 'A', b: '' }), 'b')).toEqual({
      page: '',
      cache: cacheOf(2, { b: '', a: 'A' }),
    })
  })

  it('keeps the order when the URL is the most recent already', () => {
    const cache = cacheOf(2, { b: 'B', a: 'A' })
    expect(read(cache, 'b')).toEqual({ page: 'B', cache })
  })

  it('moves a URL from the middle', () => {
    expect(read(cacheOf(4, { d: 'D', c: 'C', b: 'B', a: 'A' }), 'b').cache).toEqual(
      cacheOf(4, { b: 'B', d: 'D', c: 'C', a: 'A' }),
    )
  })
})

describe('store', () => {
  it('forgets nothing when it replaces a page of a full cache', () => {
    expect(store(cacheOf(2, { a: 'A', b: 'B' }), 'a', '')).toEqual(cacheOf(2, { a: '', b: 'B' }))
  })

  it('stores nothing when the capacity is 0', () => {
    expect(store(cacheOf(0, {}), 'a', 'A')).toEqual(cacheOf(0, {}))
  })

  it('spares a page that was read', () => {
    const { cache } = read(cacheOf(2, { a: 'A', b: 'B' }), 'b')
    expect(store(cache, 'c', 'C')).toEqual(cacheOf(2, { c: 'C', b: 'B' }))
  })

  it('lets two versions grow from one cache', () => {
    const cache = cacheOf(2, { a: 'A', b: 'B' })
    expect([store(cache, 'c', 'C'), store(cache, 'd', 'D')]).toEqual([
      cacheOf(2, { c: 'C', a: 'A' }),
      cacheOf(2, { d: 'D', a: 'A' }),
    ])
  })
})

describe('resize', () => {
  it('keeps everything when the cache grows', () => {
    expect(resize(cacheOf(2, { b: 'B', a: 'A' }), 3)).toEqual(cacheOf(3, { b: 'B', a: 'A' }))
  })

  it('empties the cache for a capacity of 0', () => {
    expect(resize(cacheOf(2, { a: 'A', b: 'B' }), 0)).toEqual(cacheOf(0, {}))
  })
})

describe('invalidate', () => {
  it('keeps a URL that has the prefix further in', () => {
    const cache = cacheOf(2, { '/old/blog': 'O' })
    expect(invalidate(cache, '/blog')).toEqual(cache)
  })

  it('forgets everything for an empty prefix', () => {
    expect(invalidate(cacheOf(2, { a: 'A', b: 'B' }), '')).toEqual(cacheOf(2, {}))
  })

  it('takes the prefix character for character', () => {
    const cache = cacheOf(3, { '/a.b': 'dot', '/a-b': 'hyphen', '/A.B': 'capitals' })
    expect(invalidate(cache, '/a.')).toEqual(cacheOf(3, { '/a-b': 'hyphen', '/A.B': 'capitals' }))
  })
})
