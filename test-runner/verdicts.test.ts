import { describe, expect, test } from 'vitest'
import {
  edited,
  essential,
  exerciseNamed,
  grade,
  ids,
  lineOf,
  solution,
  statuses,
  topScorers,
} from './fixtures/grading.ts'

const splice = await exerciseNamed('splice')

describe('no task passes', () => {
  test('for the untouched stub, which is not started', async () => {
    const graded = await grade(topScorers.sources['top-scorers.ts'])
    expect(statuses(graded)).toBe('todo todo todo todo todo todo todo')
    expect(graded).toMatchObject({
      verdict: 'fail',
      score: { earned: 0, possible: 7 },
      comments: [],
    })
  })

  test('for an empty file', async () => {
    const graded = await grade('')
    expect(graded.score.earned).toBe(0)
    expect(ids(graded)).toEqual(['general.no-exports'])
  })

  test('for the visible examples, hard-coded', async () => {
    const of = (counts: string) => `Dict.fromList<string, number>(Object.entries(${counts}))`
    const graded = await grade(
      solution({
        updateGoalCountForPlayer: `return Dict.isEmpty(goals) ? ${of('{ Betty: 1 }')} : ${of('{ Betty: 3, Cedd: 1 }')}`,
        aggregateScorers: `return players.length ? ${of('{ Betty: 2, Cedd: 1 }')} : Dict.empty()`,
        removeInsignificantPlayers: `return threshold === 3 ? ${of('{ Betty: 4 }')} : goals`,
        resetPlayerGoalCount: `return player === 'Mario' ? ${of('{ Mario: 0 }')} : ${of('{ Betty: 0, Cedd: 1 }')}`,
        formatPlayer: `return player === 'Betty' ? 'Betty: 2' : 'Mario: 0'`,
        formatPlayers: `return Dict.isEmpty(goals) ? '' : 'Betty: 2, Cedd: 1'`,
        combineGames: `return Dict.member(second, 'Cedd') ? ${of('{ Betty: 2, Cedd: 1 }')} : ${of('{ Betty: 5 }')}`,
      }),
    )
    expect(graded.tests.filter(({ hidden, status }) => !hidden && status !== 'pass')).toEqual([])
    expect(graded.score.earned).toBe(0)
  })
})

describe('any right answer passes', () => {
  const counted = (setUp: string, read: string) =>
    `${setUp}; for (const p of players) counts[p] = (${read}) + 1; return Dict.fromList(Object.entries(counts))`
  test.each(
    Object.entries({
      'a frozen result': 'return Object.freeze(Dict.frequencies(players)) as GoalCounts',
      'a Dict built in another order':
        'return Arr.foldr(players, Dict.empty<string, number>(), updateGoalCountForPlayer)',
      'an object with no prototype': counted(
        'const counts: Record<string, number> = Object.create(null)',
        'counts[p] ?? 0',
      ),
      'Object.hasOwn with a prefix': `const counts: Record<string, number> = {}; counts['constructor'] = 0; delete counts['constructor' as string]
      for (const p of players) counts['$' + p] = Object.hasOwn(counts, '$' + p) ? counts['$' + p] + 1 : 1
      return Dict.fromList(Object.entries(counts).map(([p, n]) => [p.slice(1), n]))`,
      'an error class of its own': `class Oops extends Error { constructor() { super('x'); this.name = 'Oops' } }
      try { throw new Oops() } catch { return Dict.frequencies(players) }`,
      'Object.groupBy':
        'return Dict.fromList(Object.entries(Object.groupBy(players, (p) => p)).map(([p, all]) => [p, all!.length]))',
      'Map.groupBy':
        'return Dict.map(Dict.fromList(Map.groupBy(players, (p) => p)), (all) => all.length)',
      'toSorted and localeCompare':
        'return Dict.frequencies(players.toSorted((a, b) => a.localeCompare(b)))',
      "Set's union":
        'return Dict.keepOnly(Dict.frequencies(players), new Set(players).union(new Set<string>()))',
      'iterator helpers': 'return Dict.frequencies(players.values().map((p) => p).toArray())',
      'iterator helpers on a generator':
        'function* all() { yield* players }; return Dict.frequencies(all().drop(0))',
      structuredClone:
        'return Dict.fromList(structuredClone(new Map(Dict.frequencies(structuredClone(players)))))',
      'names that CommonJS has a use for':
        'const exports = players, require = Dict.frequencies; return require(exports)',
    }),
  )('%s', async (_, body) => {
    const graded = await grade(solution({ aggregateScorers: body }))
    expect(essential(graded)).toEqual([])
    expect(graded.verdict).toBe('pass')
  })

  test('with top-level names that CommonJS has a use for', async () => {
    const extra = `const exports = { require: 'exports' }\nfunction require(ok: boolean) { return ok && exports.require }`
    const body = `return require(true) === 'exp' + 'orts' ? Dict.frequencies(players) : Dict.empty()`
    expect((await grade(solution({ aggregateScorers: body }, extra))).verdict).toBe('pass')
  })

  test.each(['./helper', './helper.js', './helper.ts', './lib/../helper'])(
    'with a helper imported as %s',
    async (specifier) => {
      const text = solution(
        { formatPlayer: 'return line(player, Dict.get(goals, player))' },
        `import { line } from '${specifier}'`,
      )
      const files = {
        'helper.ts': 'export const line = (name: string, count = 0): string => `${name}: ${count}`',
      }
      expect((await grade(text, { files })).verdict).toBe('pass')
    },
  )
})

describe('a write to an argument fails, with its line', () => {
  test.each(['list.sort()', "list.push('x'); list.pop()", 'list.length = 0'])(
    '%s',
    async (write) => {
      const text = solution({
        aggregateScorers: `const list = players as string[], result = Dict.frequencies(list)\n  ${write}\n  return result`,
      })
      const graded = await grade(text)
      expect(statuses(graded)).toBe('pass fail pass pass pass pass pass')
      expect(essential(graded)).toMatchObject([
        { id: 'general.mutates-argument', line: lineOf(text, write) },
      ])
    },
  )

  test('but a write to something that the solution froze is a plain throw', async () => {
    const graded = await grade(
      solution({
        aggregateScorers:
          "(Object.freeze([...players]) as string[]).push('x'); return Dict.empty()",
      }),
    )
    expect(ids(graded)).toEqual(['general.throws'])
  })
})

describe('wrong answers are caught and named', () => {
  test.each([
    [
      'aggregateScorers',
      'const counts: Record<string, number> = {}; for (const p of players) counts[p] = (counts[p] ?? 0) + 1; return Dict.fromList(Object.entries(counts))',
      'general.inherited-key',
    ],
    [
      'formatPlayers',
      "return Dict.keys(goals).map((p) => formatPlayer(goals, p)).sort().join(', ')",
      'top-scorers.sorts-the-lines',
    ],
    [
      'formatPlayers',
      "return Object.keys(Object.fromEntries(goals)).map((p) => formatPlayer(goals, p)).join(', ')",
      'top-scorers.plain-object-order',
    ],
    [
      'formatPlayers',
      "return Dict.foldr(goals, [] as string[], (all, _, p) => [...all, formatPlayer(goals, p)]).join(', ')",
      'top-scorers.reverse-order',
    ],
    [
      'removeInsignificantPlayers',
      'return Dict.fromList([...goals].filter(([, n]) => !(n <= threshold)))',
      'top-scorers.drops-players-at-threshold',
    ],
    ['resetPlayerGoalCount', 'return goals', 'general.returns-input'],
    [
      'resetPlayerGoalCount',
      'Dict.insert(goals, player, 0); return goals',
      'general.dropped-result',
    ],
    ['formatPlayer', 'const text = player; return undefined as never', 'general.no-return'],
    [
      'formatPlayer',
      "const n = Dict.get(goals, player); return n ? `${player}: ${n}` : Dict.member(goals, player) ? '?' : `${player}: 0`",
      'general.zero-as-absent',
    ],
  ])('%s: %s', async (name, body, id) => {
    const [comment] = essential(await grade(solution({ [name]: body })))
    expect(comment).toMatchObject({ id, kind: 'mistake', line: expect.any(Number) })
    expect(comment.example?.call).toContain(name)
  })

  test.each([
    ['return Dict.remove(Dict.frequencies(players), "Cedd")', 'missing the key `"Cedd"`'],
    ['return Dict.insert(Dict.frequencies(players), "Zed", 1)', 'an extra key, `"Zed"`'],
    ['return Dict.map(Dict.frequencies(players), (n) => n * n)', 'a wrong value at `["'],
    [
      'return new Map(Dict.frequencies(players)) as never',
      'returns a Map, where a Dict is expected',
    ],
    [
      'return (players.join() === "10" ? Dict.singleton(10, 1) : Dict.frequencies(players)) as never',
      'the key `10` where `"10"` is expected',
    ],
  ])('a mistake of no known kind is described: %s', async (body, words) => {
    const [comment] = essential(
      await grade(solution({ aggregateScorers: body }), { task: 2, seed: 3 }),
    )
    expect(comment).toMatchObject({ kind: 'example', message: expect.stringContaining(words) })
  })

  test.each([
    ['return [player][1]', 'index outside an array', 'braces'],
    ['// @ts-expect-error\nreturn', 'braces', 'index outside an array'],
  ])('a missing `return` is blamed only where one is missing: %j', async (body, said, unsaid) => {
    const [comment] = essential(await grade(solution({ formatPlayer: `\n${body}\n` }), { task: 5 }))
    expect(comment).toMatchObject({
      id: 'general.no-return',
      message: expect.stringContaining(said),
    })
    expect(comment.message).not.toContain(unsaid)
  })

  test('a result that a type error explains gets no comment of its own', async () => {
    const graded = await grade(solution({ formatPlayer: 'return player.goals' }), { task: 5 })
    expect(ids(graded)).toEqual(['general.unknown-property'])
  })

  test('a task that fails only through another is not blamed', async () => {
    const graded = await grade(
      solution({ updateGoalCountForPlayer: 'return Dict.insert(goals, player, 1)' }),
    )
    expect(ids(graded)).toEqual(['top-scorers.always-one-goal'])
    expect(graded.comments).toContainEqual(
      expect.objectContaining({ id: 'general.depends-on-broken', task: 2 }),
    )
  })

  test('a task with a fault of its own is blamed, though it calls a broken one', async () => {
    const graded = await grade(
      solution({
        updateGoalCountForPlayer: 'return Dict.insert(goals, player, 1)',
        aggregateScorers: 'return players.slice(1).reduce(updateGoalCountForPlayer, Dict.empty())',
      }),
    )
    expect(essential(graded).map(({ task }) => task)).toEqual([1, 2])
    expect(graded.comments.map(({ id }) => id)).not.toContain('general.depends-on-broken')
  })

  test('a task that calls an unwritten one is started, and says what it waits for', async () => {
    const graded = await grade(solution({ updateGoalCountForPlayer: 'return todo()' }))
    expect(statuses(graded)).toBe('todo fail pass pass pass pass pass')
    expect(essential(graded)[0].message).toContain('is not written yet')
  })
})

describe('the score', () => {
  test('a type error fails its task, and the tests still run', async () => {
    const text = solution({
      resetPlayerGoalCount: "const n: number = 'a'\n  return Dict.insert(goals, player, 0)",
    })
    const graded = await grade(text)
    expect(statuses(graded)).toBe('pass pass pass fail pass pass pass')
    expect(graded.tests.every(({ status }) => status === 'pass')).toBe(true)
    expect(essential(graded)).toMatchObject([
      { kind: 'compile', file: 'top-scorers.ts', line: lineOf(text, 'const n:'), task: 4 },
    ])
    expect((await grade(text, { task: 3 })).verdict).toBe('pass')
  })

  test('type errors outside any task cost one point', async () => {
    const text = solution({}, "const a: number = 'a'\nconst b: string = 1")
    expect(await grade(text)).toMatchObject({ verdict: 'fail', score: { earned: 6, possible: 7 } })
    expect(await grade(text, { task: 3 })).toMatchObject({
      verdict: 'pass',
      score: { earned: 1, possible: 1 },
    })
  })

  test('a ban fails a task whose tests pass', async () => {
    const graded = await grade(
      edited(splice, { splice: 'return items.toSpliced(start, deleteCount, ...insert)' }),
      { exercise: splice, task: 1 },
    )
    expect(graded.verdict).toBe('fail')
    expect(essential(graded)).toMatchObject([{ kind: 'rule', task: 1 }])
  })
})

describe('the Grade is the same', () => {
  const text = solution({
    formatPlayer:
      "console.log(Math.random(), (1234.5).toLocaleString(), new Date(0).getHours()); return 'é€'",
  })

  test('each time, and another for another seed', async () => {
    const graded = await grade(text)
    expect(graded.tests.find(({ output }) => output)?.output).toMatch(/^0\.\d+ 1,234\.5 0\n$/)
    expect(JSON.stringify(await grade(text))).toBe(JSON.stringify(graded))
    expect((await grade(text, { seed: 2 })).tests).not.toEqual(graded.tests)
  })

  test("beside the student's own tests and settings", async () => {
    const files = {
      'top-scorers.test.ts': '',
      'package.json': '{"type":"commonjs"}',
      'tsconfig.json': '{"compilerOptions":{"strict":false}}',
    }
    expect(await grade(text, { files })).toEqual(await grade(text))
  })

  test.each(
    Object.entries({
      BOM: Buffer.from(`\uFEFF${text}`),
      CRLF: Buffer.from(text.replaceAll('\n', '\r\n')),
      'UTF-16': Buffer.from(`\uFEFF${text}`, 'utf16le'),
      'UTF-16, big-endian with no mark': Buffer.from(text, 'utf16le').swap16(),
      'Windows-1252': Buffer.from(text.replace('€', '\x80'), 'latin1'),
    }),
  )('saved with %s', async (_, bytes) => {
    expect(await grade(bytes)).toEqual(await grade(text))
  })
})

test('-0 is as good as 0, alone or inside a result', async () => {
  const ledger = await exerciseNamed('bank-ledger')
  const text = edited(ledger, {
    closingBalance: 'return -ledger.reduce((debt, each) => debt - change(each), 0 - opening)',
    totals: `const sum = (kind: string) => ledger.reduce((n, each) => n - (each.kind === kind ? each.amount : 0), 0)
    return { paidIn: -sum('deposit'), paidOut: -sum('withdrawal') }`,
  })
  expect(statuses(await grade(text, { exercise: ledger }))).toBe('pass pass pass pass pass')
})
