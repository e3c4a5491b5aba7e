import { Dict } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import { invalidate, read, resize, store } from './lru-cache.ts'

const cacheOf = (capacity: number, pages: Record<string, string>) => ({
  capacity,
  pages: Dict.fromList(Object.entries(pages)),
  // The pages are written from the most recent to the least.
  recent: Object.keys(pages),
})

describe('read', () => {
  it('finds a page, and makes it the most recent', () => {
    expect(read(cacheOf(3, { a: 'A', b: 'B', c: 'C' }), 'c')).toEqual({
      page: 'C',
      cache: cacheOf(3, { c: 'C', a: 'A', b: 'B' }),
    })
  })

  it('changes nothing for a URL that is not cached', () => {
    const cache = cacheOf(2, { a: 'A' })
    expect(read(cache, 'b')).toEqual({ page: undefined, cache })
  })
})

describe('store', () => {
  it('adds a page as the most recent', () => {
    expect(store(cacheOf(2, { a: 'A' }), 'b', 'B')).toEqual(cacheOf(2, { b: 'B', a: 'A' }))
  })

  it('forgets the least recent page when the cache is full', () => {
    expect(store(cacheOf(2, { a: 'A', b: 'B' }), 'c', 'C')).toEqual(cacheOf(2, { c: 'C', a: 'A' }))
  })

  it('replaces a page', () => {
    expect(store(cacheOf(3, { a: 'A', b: 'B' }), 'b', 'new')).toEqual(
      cacheOf(3, { b: 'new', a: 'A' }),
    )
  })
})

describe('resize', () => {
  it('keeps the most recent pages', () => {
    expect(resize(cacheOf(3, { b: 'B', c: 'C', a: 'A' }), 1)).toEqual(cacheOf(1, { b: 'B' }))
  })
})

describe('invalidate', () => {
  it('forgets the URLs that start with the prefix', () => {
    const cache = cacheOf(4, { '/shop': 'S', '/blog/1': 'B', '/about': 'A', '/blog': 'B' })
    expect(invalidate(cache, '/blog')).toEqual(cacheOf(4, { '/shop': 'S', '/about': 'A' }))
  })
})
