import type { Node } from 'typescript/ast'
import type { Code } from '../code/code.ts'
import type { Values } from '../wording.ts'

export interface Finding {
  /** Where the comment points. The task that reaches this node owns the finding. */
  readonly node: Node
  readonly values?: Values
  /** The code that the advice would replace. It draws no praise and no lighter point. */
  readonly covers?: readonly Node[]
  /** The advice names a library function, so it suits only those who have the library. */
  readonly needsLibrary?: boolean
}

/** Advice on working code. Its wording is in wording.yaml, under its id. */
export interface Rule {
  readonly id: string
  readonly type: 'actionable' | 'informative'
  /** Also speaks of code that no task reaches, once every task passes. */
  readonly wholeFile?: boolean
  readonly find: (code: Code) => readonly Finding[] | Promise<readonly Finding[]>
}

/** Tries a check on each item, all at once, so that questions to the compiler overlap. */
export async function findEach<Item, Found>(
  items: readonly Item[],
  check: (item: Item) => Promise<Found | undefined>,
): Promise<Found[]> {
  return (await Promise.all(items.map(check))).filter((found) => found !== undefined)
}
