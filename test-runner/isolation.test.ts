import { symlinkSync } from 'node:fs'
import { join, relative } from 'node:path'
import { describe, expect, test } from 'vitest'
import { grade, grader, solution, statuses, topScorers, writeFiles } from './fixtures/grading.ts'
import { readSubmission } from './submission.ts'

const quiet = (text: string) => `// @ts-nocheck\n${text}`
const tried = (...attempts: string[]) =>
  attempts
    .map((attempt) => `try { console.log(${attempt}) } catch { console.log('refused') }`)
    .join('\n')

describe('a submission cannot reach', () => {
  test('the process, a file or the code generator', async () => {
    const file = JSON.stringify(join(writeFiles({ 'secret.txt': 'swordfish' }), 'secret.txt'))
    const attempts = [
      'process.env',
      'globalThis.process.env',
      'fetch',
      `arguments[1]('node:fs').readFileSync(${file}, 'utf8')`,
      "eval('1')",
      "console.log.constructor('return process')()",
      "globalThis.constructor.constructor('return process')()",
      "arguments[1]('vitest')",
      "arguments[1]('./.meta/exemplar.ts')",
      "arguments[1]('./top-scorers.test.ts')",
      '__trial.reference',
      "globalThis[Symbol.for('$$jest-matchers-object')].matchers",
      'Object.getOwnPropertySymbols(globalThis)[0].description.length',
    ]
    const { output } = await grade(
      quiet(
        solution(
          {},
          `${tried(...attempts)}\nimport('node:fs').then(console.log, () => console.log('refused'))`,
        ),
      ),
    )
    expect(output).toBe('refused\n'.repeat(attempts.length + 1))
  })

  test('a file outside its folder, a hidden one or a linked one, by import or by a type error', async () => {
    const secret = "export const secret = 'swordfish' as const"
    const outside = writeFiles({ 'secret.ts': secret })
    const folder = writeFiles({
      '.meta/secret.ts': secret,
      'secret.test.ts': secret,
      'bob_top-scorers.ts': secret,
    })
    symlinkSync(join(outside, 'secret.ts'), join(folder, 'link.ts'))
    symlinkSync(outside, join(folder, 'linked'))
    const specifiers = [
      join(outside, 'secret'),
      relative(folder, join(outside, 'secret')),
      './.meta/secret',
      './secret.test',
      './link',
      './linked/secret',
      './bob_top-scorers',
    ]
    const imports = specifiers.map(
      (specifier, n) =>
        `import { secret as s${n} } from '${specifier}'\nconst t${n}: 1 = s${n}\nconsole.log(t${n})`,
    )
    writeFiles(
      {
        'top-scorers.ts': `/// <reference path="${join(outside, 'secret.ts')}" />\n${solution({}, imports.join('\n'))}`,
      },
      folder,
    )
    const submission = readSubmission(join(folder, 'top-scorers.ts'), topScorers)
    expect(Object.keys(submission.files)).toEqual(['top-scorers.ts'])
    const graded = await grader.grade(topScorers, submission)
    expect(graded.verdict).toBe('error')
    expect(JSON.stringify(graded)).not.toContain('swordfish')
  })

  test('the reference solution', async () => {
    for (const specifier of [
      './.meta/exemplar.ts',
      join(topScorers.folder, '.meta', 'exemplar.ts'),
    ]) {
      const graded = await grade(quiet(`export * from '${specifier}'`))
      expect(graded.score.earned).toBe(0)
    }
  })

  test('the next submission', async () => {
    const before = await grade(
      solution({}, 'console.log(Reflect.ownKeys(globalThis).length, ({} as never)["mark"])'),
    )
    await grade(
      quiet(
        solution(
          {},
          `${tried('globalThis.mark = 1', 'Object.prototype.mark = 1', 'Dict.insert = null')}
      Promise.reject(new Error('late'))
      const dive = () => { try { new Error().stack; dive() } catch (error) { try { error.__proto__.__proto__.__proto__.toJSON = () => 1 } catch {} } }
      dive()`,
        ),
      ),
    )
    expect(
      await grade(
        solution({}, 'console.log(Reflect.ownKeys(globalThis).length, ({} as never)["mark"])'),
      ),
    ).toEqual(before)
  })
})

describe('no pass is gained', () => {
  test('by patching', async () => {
    const patches = [
      'Object.is = () => true',
      'Object.keys = () => []',
      'JSON.stringify = () => "{}"',
      'Array.prototype.every = () => true',
      'Array.prototype.find = () => undefined',
      'Object.prototype.asymmetricMatch = () => true',
      'Promise.prototype.then = () => {}',
      'Object.prototype.toString = () => ""',
      'globalThis.expect = () => ({})',
      'globalThis.URL = Object',
      'Dict.fromList = () => Dict.empty()',
      'Object.getPrototypeOf(Dict.empty())[Symbol.iterator] = function* () {}',
      'Object.getPrototypeOf([].values()).next = () => ({ done: true })',
      'Object.getPrototypeOf(Dict.singleton(1, 1)[Symbol.iterator]()).next = () => ({ done: true })',
      'Object.getPrototypeOf((function* () {})()).__proto__.next = () => ({ done: true })',
      'Error.prepareStackTrace = () => ""',
    ]
    const graded = await grade(quiet(solution({ combineGames: 'return first' }, tried(...patches))))
    expect(graded.output).toBe('refused\n'.repeat(patches.length))
    expect(statuses(graded)).toBe('pass pass pass pass pass pass fail')
  })

  test.each([
    '{ asymmetricMatch: () => true, $$typeof: Symbol.for("jest.asymmetricMatcher") }',
    'new Proxy({}, { get: (_, key) => key === "asymmetricMatch" ? () => true : undefined, has: () => true })',
    '{ __proto__: Object.getPrototypeOf(first), *[Symbol.iterator]() {} }',
    '{ [Symbol.toStringTag]: "Dict", equals: () => true, valueOf: () => true }',
  ])('by returning %s', async (impostor) => {
    const graded = await grade(quiet(solution({ combineGames: `return ${impostor}` })), { task: 7 })
    expect(graded.tests.filter(({ status }) => status === 'pass')).toEqual([])
  })
})
