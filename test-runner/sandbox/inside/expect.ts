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

/** Vitest's own matchers, without the rest of Vitest. */
export const expect = Object.assign(
  (value: unknown, message?: string): unknown => chai.expect(value, message),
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
