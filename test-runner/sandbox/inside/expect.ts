import {
  addCustomEqualityTesters,
  ASYMMETRIC_MATCHERS_OBJECT,
  chai,
  customMatchers,
  getState,
  GLOBAL_EXPECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  setState,
  type ExpectStatic,
  type MatchersObject,
} from '@vitest/expect'

chai.use(JestExtend)
chai.use(JestChaiExpect)
chai.use(JestAsymmetricMatchers)
chai.config.useProxy = false

const statics = chai.expect as unknown as {
  extend(to: ExpectStatic, matchers: MatchersObject): void
}

let zerosAlike = false

/** Negating 0 gives -0, which the matchers tell from 0. A probe does not, and nor does a student. */
export function treatZerosAlike(): void {
  zerosAlike = true
  addCustomEqualityTesters([(a, b): true | undefined => (a === 0 && b === 0) || undefined])
}

/** Vitest's own matchers, without the rest of Vitest. */
export const expect = Object.assign(
  (value: unknown, message?: string): unknown =>
    chai.expect(zerosAlike && value === 0 ? 0 : value, message),
  chai.expect,
  Reflect.get(globalThis, ASYMMETRIC_MATCHERS_OBJECT),
  {
    getState: (): unknown => getState(expect),
    extend: (matchers: MatchersObject): void => statics.extend(expect, matchers),
    addEqualityTesters: addCustomEqualityTesters,
  },
) as unknown as ExpectStatic

Object.defineProperty(globalThis, GLOBAL_EXPECT, { value: expect })
setState({ assertionCalls: 0 }, expect)
expect.extend(customMatchers)

type Matcher = (this: object, expected?: unknown) => unknown

/** Jest compares a thrown error with an expected one by message alone, and `''` fits any. */
function throwsAsInJest(inVitest: Matcher): Matcher {
  return function (expected) {
    if (!chai.util.flag(this, 'jest')) return inVitest.call(this, expected)
    if (!(expected instanceof Error)) return inVitest.call(this, expected || undefined)
    const literal = expected.message.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    return inVitest.call(this, new RegExp(`^${literal}$`))
  }
}
for (const name of ['toThrow', 'toThrowError']) chai.Assertion.overwriteMethod(name, throwsAsInJest)

/** The `expect` of Jest's imports and globals. */
export const jestExpect: ExpectStatic = new Proxy(expect, {
  apply(_target, _this, [value]): unknown {
    const assertion = expect(value)
    chai.util.flag(assertion, 'jest', true)
    return assertion
  },
})
