import { show } from '../../extras/show.ts'
import { alike } from '../../track/doctest/alike.ts'
import { withoutTypes } from './instrument.ts'
import type { Output } from './protocol.ts'

/** Evaluates JavaScript where the expression stood, so that a claim can use its names. */
export type InPlace = (text: string) => unknown

const THROWS = /^throws(?=\s)\s*([\w$]+)?\s*((['"`])[^]+\3)?$/

export function describeError(error: unknown): string {
  return error instanceof Error ? `${error.name}: ${error.message}` : show(error)
}

export const notWritten: Output = {
  kind: 'todo',
  text: 'reaches todo(): that code is not written yet',
}

export function isTodo(error: unknown): boolean {
  return error instanceof Error && error.name === 'TodoError'
}

/** A claim that cannot be evaluated, such as `//--> ?`, is neither right nor wrong. */
export function valueOutput(value: unknown, claim: string | undefined, inPlace: InPlace): Output {
  const text = show(value)
  if (!claim) return { kind: 'value', text }
  try {
    const agrees = !THROWS.test(claim) && alike(value, inPlace(withoutTypes(`(${claim}\n)`)))
    return agrees ? { kind: 'agrees', text } : { kind: 'differs', text, expected: claim }
  } catch {
    return { kind: 'value', text }
  }
}

export function thrownOutput(error: unknown, claim: string | undefined, inPlace: InPlace): Output {
  const text = `throws ${describeError(error)}`
  const [foreseen, name, quoted = "''"] = THROWS.exec(claim ?? '') ?? []
  const names = error instanceof Error ? ['Error', error.name, error.constructor.name] : []
  const message = error instanceof Error ? error.message : String(error)
  const fits = (): boolean =>
    (name === undefined || names.includes(name)) && message.includes(String(inPlace(quoted)))
  // A stub must not pass for code that throws as it should.
  if (isTodo(error) && name === 'Error') return notWritten
  if (foreseen && fits()) return { kind: 'agrees', text }
  if (isTodo(error)) return notWritten
  return foreseen ? { kind: 'differs', text, expected: claim } : { kind: 'error', text }
}
