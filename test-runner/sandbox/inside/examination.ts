import type { Arbitrary } from 'fast-check'
import type { Diagnosis, Failure, Result, Sheet } from '../protocol.ts'
import { failureOf, type Callable } from './attempt.ts'
import {
  ask,
  disagreement,
  questionOf,
  type Answer,
  type Args,
  type Mark,
  type Question,
  type Subject,
} from './compare.ts'
import { copy, decode, encode, type Encoded } from './copy.ts'
import { fastCheck } from './fast-check.ts'
import { withOrdinaryNames } from './inherited-names.ts'
import { printCall } from './print.ts'
import { fingerprint } from './values.ts'

/** A question with the student's answer. `index` is its place among the generated inputs. */
export interface Reply extends Question {
  readonly answer: Answer
  readonly index?: number
}

const inputCount = 100

export const isWrong = ({ answer, expected }: Reply): boolean => answer.key !== expected.key

/** Compares one function with the reference on generated inputs, and explains a disagreement. */
export class Examination {
  #questions: Question[] = []
  #replies: Reply[] = []
  /** Calls on which a test found the function wrong. */
  readonly fromTests: Reply[] = []

  constructor(
    readonly subject: Subject,
    private readonly seed: number,
    readonly sheet: Sheet | undefined,
  ) {}

  get #input(): Arbitrary<Args> {
    return this.subject.probe().input as Arbitrary<Args>
  }

  /** Runs the track's code alone, so that a fault here is never the student's. */
  prepare(): Result {
    const inputs = fastCheck().sample(this.#input, { seed: this.seed, numRuns: inputCount })
    const questions = inputs.map((args) => questionOf(this.subject, copy(args) as Args))
    for (const { outcome } of questions.map(({ expected }) => expected)) {
      if (outcome.kind !== 'value' && outcome.kind !== 'throw')
        return { failure: failureOf(outcome.error) }
    }
    this.#questions = questions
    return {}
  }

  /** What `prepare` found, if JSON can carry it. */
  toSheet(): Sheet | undefined {
    const rows = this.#questions.map(({ args, expected: { key, refusal } }) => [
      encode(args),
      { key, refusal },
    ])
    if (rows.length === 0 || rows.some(([args]) => args === undefined)) return undefined
    return { observed: this.subject.observed, questions: JSON.stringify(rows) }
  }

  probe(): Result {
    const { name, solution } = this.subject
    if (!solution) return { failure: { kind: 'missing', message: '', name } }
    if (this.sheet) {
      const rows = JSON.parse(this.sheet.questions) as [Encoded, Mark][]
      this.#questions = rows.map(([args, expected]) => ({ args: decode(args) as Args, expected }))
    }
    this.#replies = []
    for (const [index, question] of this.#questions.entries()) {
      const reply = { ...question, index, answer: ask(this.subject, solution, question) }
      this.#replies.push(reply)
      // Filling the stack or the memory is slow, and once is proof enough.
      if (reply.answer.key === 'recursion' || reply.answer.key === 'memory') break
    }
    const first = this.#replies.find(isWrong)
    return {
      failure: first && this.#failure(first),
      untouched: this.#replies.every(({ answer }) => answer.key === 'todo'),
    }
  }

  diagnose(): Diagnosis | undefined {
    const replies = [...this.#replies, ...this.fromTests]
    const wrong = replies.filter(isWrong)
    if (wrong.length === 0) return undefined

    for (const key of ['recursion', 'memory', 'todo', 'mutation']) {
      const shows = ({ answer }: Reply): boolean => answer.key === key
      if (wrong.some(shows)) return { failure: this.#smallest(wrong, shows, key === 'mutation') }
    }
    if (this.#changesItsMind())
      return { failure: this.#smallest(wrong, () => true, false), pattern: 'keeps-state' }

    const matches = Object.entries(this.subject.probe().mistakes).map(([id, mistake]) => ({
      id,
      mistake,
      fit: this.#fit(mistake, replies),
    }))
    const best = matches.toSorted((a, b) => b.fit - a.fit)[0]
    const pattern = best?.fit === 1 ? undefined : this.#pattern(replies, wrong)
    if (pattern || !best || best.fit < 0.8)
      return { failure: this.#smallest(wrong, () => true, true), ...(pattern && { pattern }) }

    const shows = (reply: Reply): boolean =>
      ask(this.subject, best.mistake, reply).key === reply.answer.key
    return {
      failure: this.#smallest(wrong, shows, true),
      mistake: { id: best.id, exact: best.fit === 1 },
    }
  }

  /** Whether an early call gives another answer now. Then no known mistake can explain it. */
  #changesItsMind(): boolean {
    return this.#replies
      .slice(0, 10)
      .some(
        (reply) =>
          ask(this.subject, this.subject.solution as Callable, reply).key !== reply.answer.key,
      )
  }

  /**
   * The share of inputs on which the solution answers as `mistake` does, or 0 unless it does so on
   * every input where the mistake shows. Anything less could make the explanation untrue.
   */
  #fit(mistake: Callable, replies: readonly Reply[]): number {
    let same = 0
    const shown: string[] = []
    for (const reply of replies) {
      const { key } = ask(this.subject, mistake, reply)
      if (key !== reply.expected.key && key !== reply.answer.key) return 0
      if (key !== reply.expected.key) shown.push(key)
      if (key === reply.answer.key) same++
    }
    if (same === replies.length) return shown.length > 0 ? 1 : 0
    // Answers such as `false` and `NaN` have many causes, so a near match needs varied ones.
    return shown.length >= 10 && new Set(shown).size >= 3 ? same / replies.length : 0
  }

  #pattern(replies: readonly Reply[], wrong: readonly Reply[]): Diagnosis['pattern'] {
    const always = (result: (args: Args) => unknown): boolean =>
      replies.every(
        ({ args, answer: { outcome } }) =>
          outcome.kind === 'value' && fingerprint(outcome.value) === fingerprint(result(args)),
      )
    if (always(() => undefined)) return 'no-return'
    if (replies[0]?.args.some((_, position) => always((args) => args[position])))
      return 'returns-input'

    const curedByRenaming = ({ args }: Reply): boolean => {
      const renamed = withOrdinaryNames(args)
      return renamed !== undefined && !isWrong(this.#reply(renamed))
    }
    return wrong.every(curedByRenaming) ? 'inherited-key' : undefined
  }

  #reply(args: Args): Reply {
    const question = questionOf(this.subject, args)
    return { ...question, answer: ask(this.subject, this.subject.solution as Callable, question) }
  }

  #failure(reply: Reply): Failure {
    return disagreement(this.subject, reply, reply.answer)
  }

  /** The failure on the shortest call that `shows` the fault. */
  #smallest(wrong: readonly Reply[], shows: (reply: Reply) => boolean, shrink: boolean): Failure {
    const shortestFirst = (replies: readonly Reply[]): Reply[] =>
      replies
        .map((reply) => ({ reply, length: printCall('', reply.args).length }))
        .sort((a, b) => a.length - b.length)
        .map(({ reply }) => reply)
    const candidates = shortestFirst(wrong.filter(shows))
    const index = candidates.find((reply) => reply.index !== undefined)?.index
    let shrunk: Reply[] = []
    if (shrink && index !== undefined) {
      const holds = (args: Args): boolean => {
        const reply = this.#reply(copy(args) as Args)
        if (!isWrong(reply) || !shows(reply)) return true
        shrunk = [reply]
        return false
      }
      const { check, property } = fastCheck()
      check(property(this.#input, holds), { seed: this.seed, numRuns: 1, path: String(index) })
    }
    // Shrinking prefers plain values, so its result stands unless a test's call is much shorter.
    const [shortest = wrong[0] as Reply] = candidates
    const length = ({ args }: Reply): number => printCall('', args).length
    const best = shrunk.find((reply) => length(reply) <= length(shortest) * 1.5 + 10) ?? shortest

    // A name such as `constructor` would look like the cause, so it stays only if it is.
    const renamed = withOrdinaryNames(best.args)
    const plain = renamed && this.#reply(renamed)
    return this.#failure(plain && isWrong(plain) && shows(plain) ? plain : best)
  }
}
