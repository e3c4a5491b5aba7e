// The part of Vitest's and Jest's test API that exercises use.
import { fn, spyOn } from '@vitest/spy'
import { show } from '../../../extras/show.ts'
import { expect, jestExpect } from './expect.ts'

type Body = (...args: unknown[]) => unknown
type Declare = (name: string, body?: Body) => void
type Hook = 'beforeAll' | 'beforeEach' | 'afterEach' | 'afterAll'

interface Group extends Record<Hook, Body[]> {
  readonly name: string
  started: boolean
  /** Tests in it that have not run yet. */
  left: number
}

export interface Test {
  /** The names of its groups, outermost first, then its own. */
  readonly path: readonly string[]
  run(): Promise<void>
}

let open: Group[] = []
let found: Test[] = []

async function runTest(groups: readonly Group[], body: Body): Promise<void> {
  for (const group of groups.filter(({ started }) => !started)) {
    for (const hook of group.beforeAll) await hook()
    group.started = true
  }
  try {
    for (const hook of groups.flatMap((group) => group.beforeEach)) await hook()
    await body()
  } finally {
    for (const group of groups.toReversed()) {
      for (const hook of group.afterEach) await hook()
      if (--group.left === 0) for (const hook of group.afterAll) await hook()
    }
  }
}

const declareGroup: Declare = (name, body) => {
  open.push({
    name: String(name),
    started: false,
    left: 0,
    beforeAll: [],
    beforeEach: [],
    afterEach: [],
    afterAll: [],
  })
  body?.()
  open.pop()
}

const declareTest: Declare = (name, body) => {
  if (!body) return
  const groups = [...open]
  for (const group of groups) group.left++
  found.push({
    path: [...groups.slice(1).map((group) => group.name), name],
    run: () => runTest(groups, body),
  })
}

function titleFor(template: string, row: readonly unknown[], index: number): string {
  const unused = [...row]
  return template.replace(/%[sdifjop#%]|\$(\w+)/g, (mark, field?: string) => {
    if (field !== undefined)
      return field in Object(row[0]) ? show(Reflect.get(Object(row[0]), field)) : mark
    if (mark === '%%' || mark === '%#') return mark === '%%' ? '%' : String(index)
    const value = unused.shift()
    return mark === '%s' && typeof value === 'string' ? value : show(value)
  })
}

function withEach(declare: Declare): Declare {
  const each =
    (rows: readonly unknown[]): Declare =>
    (name, body) => {
      const spread = rows.every((row) => Array.isArray(row))
      rows.forEach((row, index) => {
        const args = spread ? (row as unknown[]) : [row]
        declare(titleFor(name, args, index), () => body?.(...args))
      })
    }
  return Object.assign<Declare, object>((name, body) => declare(name, body), { each })
}

/** As on Exercism, `xit` runs and `it.skip` does not. `only` hides no other test. */
function withVariants(declare: Declare): Declare {
  const skip = withEach(() => undefined)
  return Object.assign(withEach(declare), { skip, todo: skip, only: withEach(declare) })
}

const describe = withVariants(declareGroup)
const it = withVariants(declareTest)
const hook =
  (name: Hook) =>
  (body: Body): void =>
    void open.at(-1)?.[name].push(body)

export const testApi = {
  describe,
  it,
  expect,
  test: it,
  xit: it,
  xtest: it,
  xdescribe: describe,
  beforeAll: hook('beforeAll'),
  beforeEach: hook('beforeEach'),
  afterEach: hook('afterEach'),
  afterAll: hook('afterAll'),
  vi: { fn, spyOn },
  jest: { fn, spyOn },
}

/** In Jest, a test that takes a parameter ends when it calls it. */
const jestIt = withVariants((name, body) => {
  const untilDone = (): Promise<void> =>
    new Promise((resolve, reject) =>
      body?.((error: unknown) => (error ? reject(error) : resolve())),
    )
  declareTest(name, body?.length ? untilDone : body)
})

export const jestApi = {
  ...testApi,
  expect: jestExpect,
  it: jestIt,
  test: jestIt,
  xit: jestIt,
  xtest: jestIt,
}

/** The tests that `load` declares. */
export function collectTests(load: () => void): Test[] {
  open = []
  found = []
  declareGroup('', load)
  return found
}
