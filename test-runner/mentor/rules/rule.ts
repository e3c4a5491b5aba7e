import type { Node } from 'typescript/ast'
import type { Code } from '../code/code.ts'
import type { Values } from '../wording.ts'

export interface Finding {
  /** Where the comment points. The task that reaches this node owns the finding. */
  readonly node: Node
  /** A more exact place within the node's file. */
  readonly offset?: number
  /** `better` is the function to use instead. The advice is dropped where that is banned. */
  readonly values?: Values
  /** The code that the advice would replace. It draws no praise and no lighter point. */
  readonly covers?: readonly Node[]
  /** The advice names a library function for code that does not use the library itself. */
  readonly needsLibrary?: boolean
}

/** Advice on working code. Its wording is in wording.yaml, under its id. */
export interface Rule {
  readonly id: string
  readonly type: 'actionable' | 'informative'
  /**
   * A rule speaks of the code of passing tasks. Once every task passes, `also` speaks of the rest
   * of the files too. `only` says nothing before then.
   */
  readonly wholeFile?: 'also' | 'only'
  readonly find: (code: Code) => readonly Finding[] | Promise<readonly Finding[]>
}

/** Tries a check on each item, all at once, so that questions to the compiler overlap. */
export async function findEach<Item, Found>(
  items: readonly Item[],
  check: (item: Item) => Promise<Found | undefined>,
): Promise<Found[]> {
  return (await Promise.all(items.map(check))).filter((found) => found !== undefined)
}
