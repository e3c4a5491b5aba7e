import { BadArgument } from './arguments.ts'

type Implementation = (...parameters: never[]) => unknown
type Call = (a?: unknown, b?: unknown, c?: unknown, d?: unknown) => unknown

/** The data-first code for each function that the interface `Functions` declares. */
export type Implementations<Functions> = Record<keyof Functions, Implementation>

/**
 * Makes a group such as `Dict` from data-first code. Each function gains its form for `pipe`,
 * unless it is listed in `withoutStep`, and its name at the head of its errors.
 */
export function group<Functions>(
  groupName: string,
  implementations: Implementations<Functions>,
  withoutStep: readonly string[] = [],
): Functions {
  const entries = Object.entries<Implementation>(implementations).map(([name, run]) => [
    name,
    publish(`${groupName}.${name}`, run as Call, run.length > 1 && !withoutStep.includes(name)),
  ])
  return Object.freeze(Object.fromEntries(entries))
}

function publish(name: string, run: Call, hasStep: boolean): Call {
  const arity = run.length
  // Four fixed parameters, the most any function takes, spare each call an array.
  function published(a?: unknown, b?: unknown, c?: unknown, d?: unknown): unknown {
    const count = arguments.length
    if (count < arity) {
      if (hasStep && count === arity - 1) return (data: unknown) => published(data, a, b, c)
      throw new TypeError(
        `${name}: expected ${arity} argument${arity > 1 ? 's' : ''}, but got ${count}.`,
      )
    }
    try {
      return run(a, b, c, d)
    } catch (error) {
      throw error instanceof BadArgument ? new TypeError(`${name}: ${error.message}`) : error
    }
  }
  return Object.defineProperty(published, 'name', { value: name })
}
