import { expect, test } from 'vitest'
import { edited, essential, exerciseNamed, grade, lineOf, solution } from '../fixtures/grading.ts'

async function firstComment(text, slug = 'top-scorers') {
  return essential(await grade(text, { exercise: await exerciseNamed(slug) }))[0]
}

test('state that outlives a call is named', async () => {
  const body = 'for (const p of players) all = updateGoalCountForPlayer(all, p); return all'
  const text = solution({ aggregateScorers: body }, 'let all: GoalCounts = Dict.empty()')
  expect(await firstComment(text)).toMatchObject({ id: 'general.keeps-state', task: 2 })
})

test('a known mistake stands at the line whose repair cures it', async () => {
  const text = solution({
    removeInsignificantPlayers: `const kept = new Map<string, number>()
    for (const [name, count] of goals) {
      if (count > threshold) kept.set(name, count)
    }
    return Dict.fromList(kept)`,
  })
  expect(await firstComment(text)).toMatchObject({
    id: 'top-scorers.drops-players-at-threshold',
    line: lineOf(text, 'if (count >'),
  })
})

test('a known mistake does not point into a helper that right functions share', async () => {
  const text = edited(
    await exerciseNamed('lru-cache'),
    {
      resize: 'return keeping({ ...cache, capacity }, cache.recent.slice(0, capacity))',
      invalidate: 'return keeping(cache, cache.recent.filter((url) => url.indexOf(prefix) < 0))',
    },
    `function keeping(cache: Cache, recent: readonly string[]): Cache {
      return { ...cache, recent, pages: Dict.filter(cache.pages, (_, url) => recent.includes(url)) }
    }`,
  )
  expect(await firstComment(text, 'lru-cache')).toMatchObject({
    kind: 'mistake',
    line: lineOf(text, 'url.indexOf'),
  })
})

test('an answer that is always NaN is not put down to a narrower mistake', async () => {
  const text = 'export const score = (word?: string): number => (word ? NaN : 0)'
  expect((await firstComment(text, 'scrabble-score')).id).toBe('general.wrong-result')
})

test('endless recursion stands at the call that repeats, not in a helper', async () => {
  const text = solution(
    { aggregateScorers: 'return aggregateScorers(rest(players))' },
    'const same = <T>(x: T) => x\nconst rest = (all: readonly string[]) => same(same(all).slice(1))',
  )
  expect(await firstComment(text)).toMatchObject({
    id: 'general.endless-recursion',
    line: lineOf(text, 'return aggregateScorers'),
  })
})

test('a small wrong answer is shown before a later test that fills the memory', async () => {
  const text = edited(await exerciseNamed('run-length-encoding'), {
    decode: `let [out, digits] = ['', '']
    for (const char of text) /\\d/.test(char) ? (digits += char) : (out += char.repeat(+digits || 1))
    return out`,
  })
  const { kind, example } = await firstComment(text, 'run-length-encoding')
  expect(kind).toBe('example')
  expect(example.call.length).toBeLessThan(30)
})

test('an example names constructor only if that name is the cause', async () => {
  const text = solution({
    resetPlayerGoalCount:
      "return Dict.insert(goals, player, player.startsWith('construct') ? 7 : 0)",
  })
  expect((await firstComment(text)).example.call).toContain('"construction"')
})
