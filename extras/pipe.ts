type Step<Input, Output> = (input: Input) => Output

/**
 * Passes a value through steps, left to right: `pipe(x, f, g)` is `g(f(x))`. Leave the data out
 * of a library call to get a step. Types are followed for up to twelve steps.
 *
 * ```ts
 * pipe(
 *   ['Bo', 'Ann', 'Bo'],
 *   Dict.frequencies,
 *   Dict.filter((count) => count > 1),
 *   Dict.keys,
 * )
 * //--> ['Bo']
 * ```
 */
export function pipe<A>(value: A): A
export function pipe<A, B>(value: A, step1: Step<A, B>): B
export function pipe<A, B, C>(value: A, step1: Step<A, B>, step2: Step<B, C>): C
export function pipe<A, B, C, D>(
  value: A,
  step1: Step<A, B>,
  step2: Step<B, C>,
  step3: Step<C, D>,
): D
// prettier-ignore
export function pipe<A, B, C, D, E>(value: A, step1: Step<A, B>, step2: Step<B, C>, step3: Step<C, D>, step4: Step<D, E>): E
// prettier-ignore
export function pipe<A, B, C, D, E, F>(value: A, step1: Step<A, B>, step2: Step<B, C>, step3: Step<C, D>, step4: Step<D, E>, step5: Step<E, F>): F
// prettier-ignore
export function pipe<A, B, C, D, E, F, G>(value: A, step1: Step<A, B>, step2: Step<B, C>, step3: Step<C, D>, step4: Step<D, E>, step5: Step<E, F>, step6: Step<F, G>): G
// prettier-ignore
export function pipe<A, B, C, D, E, F, G, H>(value: A, step1: Step<A, B>, step2: Step<B, C>, step3: Step<C, D>, step4: Step<D, E>, step5: Step<E, F>, step6: Step<F, G>, step7: Step<G, H>): H
// prettier-ignore
export function pipe<A, B, C, D, E, F, G, H, I>(value: A, step1: Step<A, B>, step2: Step<B, C>, step3: Step<C, D>, step4: Step<D, E>, step5: Step<E, F>, step6: Step<F, G>, step7: Step<G, H>, step8: Step<H, I>): I
// prettier-ignore
export function pipe<A, B, C, D, E, F, G, H, I, J>(value: A, step1: Step<A, B>, step2: Step<B, C>, step3: Step<C, D>, step4: Step<D, E>, step5: Step<E, F>, step6: Step<F, G>, step7: Step<G, H>, step8: Step<H, I>, step9: Step<I, J>): J
// prettier-ignore
export function pipe<A, B, C, D, E, F, G, H, I, J, K>(value: A, step1: Step<A, B>, step2: Step<B, C>, step3: Step<C, D>, step4: Step<D, E>, step5: Step<E, F>, step6: Step<F, G>, step7: Step<G, H>, step8: Step<H, I>, step9: Step<I, J>, step10: Step<J, K>): K
// prettier-ignore
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L>(value: A, step1: Step<A, B>, step2: Step<B, C>, step3: Step<C, D>, step4: Step<D, E>, step5: Step<E, F>, step6: Step<F, G>, step7: Step<G, H>, step8: Step<H, I>, step9: Step<I, J>, step10: Step<J, K>, step11: Step<K, L>): L
// prettier-ignore
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M>(value: A, step1: Step<A, B>, step2: Step<B, C>, step3: Step<C, D>, step4: Step<D, E>, step5: Step<E, F>, step6: Step<F, G>, step7: Step<G, H>, step8: Step<H, I>, step9: Step<I, J>, step10: Step<J, K>, step11: Step<K, L>, step12: Step<L, M>): M
export function pipe(value: unknown, ...steps: Step<unknown, unknown>[]): unknown {
  const bad = steps.findIndex((step) => typeof step !== 'function')
  if (bad >= 0) {
    throw new TypeError(
      `pipe: step ${bad + 1} is not a function. To get a step, leave the data out of the call.`,
    )
  }
  return steps.reduce((result, step) => step(result), value)
}
