import { setTimeout as sleep } from 'node:timers/promises'
import { once } from 'node:events'
import { expect, it } from 'vitest'
import { runPool } from './pool.ts'

it('delivers in order, whichever worker finishes first', async () => {
  const results = []
  await runPool({
    workers: ['a', 'b'],
    items: [30, 1, 2, 3],
    work: (worker, ms) => sleep(ms, `${worker}${ms}`),
    onResult: (result) => results.push(result),
    signal: new AbortController().signal,
  })
  expect(results.map((result) => result.slice(1))).toEqual(['30', '1', '2', '3'])
  expect(results.slice(0, 2)).toEqual(['a30', 'b1'])
})

it('when stopped, delivers what was finished behind a slow item', async () => {
  const stop = new AbortController()
  const results = []
  await runPool({
    workers: ['a', 'b'],
    items: [0, 1, 2, 3],
    async work(_, item) {
      if (item > 0) return item
      await once(stop.signal, 'abort')
      throw stop.signal.reason
    },
    onProgress: (finished) => finished === 2 && stop.abort(),
    onResult: (result) => results.push(result),
    signal: stop.signal,
  })
  expect(results).toEqual([1, 2])
})
