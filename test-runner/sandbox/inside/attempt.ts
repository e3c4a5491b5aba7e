import { show } from '../../../extras/show.ts'
import { studentPrefix, type Failure, type Frame } from '../protocol.ts'
import { copy } from './copy.ts'
import { freezeArguments } from './freeze.ts'
import { ImportError } from './modules.ts'
import { quietly } from './output.ts'
import { fingerprint } from './values.ts'

export type Callable = (...args: readonly unknown[]) => unknown

/** How a call ended. */
export type Outcome =
  | { readonly kind: 'value'; readonly value: unknown }
  | { readonly kind: Failure['kind']; readonly error: unknown }

const refusedWrite =
  /^Cannot (assign to read only|add property|delete property|define property|redefine|set property|remove)|not extensible/

export function messageOf(error: unknown): string {
  return error instanceof Error
    ? String(error.message)
    : typeof error === 'string'
      ? error
      : show(error)
}

export function framesOf(error: unknown, owner: string = studentPrefix): Frame[] {
  const frame = new RegExp(String.raw`^ +at (?:.*\()?${owner}(.+):(\d+):(\d+)\)?$`, 'gm')
  const stack = error instanceof Error ? String(error.stack) : ''
  return [...stack.matchAll(frame)]
    .slice(0, 20)
    .map(([, file = '', line, column]) => ({ file, line: Number(line), column: Number(column) }))
}

export function kindOf(error: unknown): Failure['kind'] {
  if (error instanceof ImportError) return 'import'
  const message = messageOf(error)
  // The second is what the stubs of Exercism's own tracks throw.
  if (
    (error instanceof Error && error.name === 'TodoError') ||
    /^Remove this \w+ and implement/.test(message)
  )
    return 'todo'
  if (message === 'Maximum call stack size exceeded') return 'recursion'
  const full = /^Invalid string length|allocation failed$|maximum size exceeded$/.test(message)
  return error instanceof RangeError && full ? 'memory' : 'throw'
}

/** A thrown value as a failure, as in `TypeError: x is not a function`. */
export function failureOf(error: unknown, kind: Failure['kind'] = kindOf(error)): Failure {
  const named = error instanceof Error && kind !== 'import' ? `${String(error.name)}: ` : ''
  return { kind, message: (named + messageOf(error)).slice(0, 1000), frames: framesOf(error) }
}

/** A refused write was aimed at an argument if it goes through once the arguments are unfrozen. */
function wroteToArgument(error: unknown, call: Callable, args: readonly unknown[]): boolean {
  if (!(error instanceof TypeError) || !refusedWrite.test(error.message)) return false
  try {
    quietly(() => call(...(copy(args) as unknown[])))
    return true
  } catch (again) {
    return messageOf(again) !== error.message
  }
}

/** Calls a function with frozen arguments. */
export function attempt(call: Callable, args: readonly unknown[]): Outcome {
  const open = freezeArguments(args)
  const before = open.length > 0 && fingerprint(open)
  try {
    const value = call(...args)
    if (before === false || before === fingerprint(open)) return { kind: 'value', value }
    return { kind: 'mutation', error: new TypeError('An argument was changed') }
  } catch (error) {
    return { kind: wroteToArgument(error, call, args) ? 'mutation' : kindOf(error), error }
  }
}
