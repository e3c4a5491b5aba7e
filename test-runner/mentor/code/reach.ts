// The code that runs on a function's behalf: its own, and that of its helpers.
import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import type { Code, TaskFunction } from './code.ts'
import { enclosing, holds, isAccess, isFunction, isWritten } from './tree.ts'
import type { Use } from './uses.ts'

/** The items inside a node, from a list that is ordered by offset. */
function within<Item extends { readonly node: Node }>(part: Node, items: readonly Item[]): Item[] {
  const firstFrom = (offset: number): number => {
    let [low, high] = [0, items.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if ((items[middle]?.node.pos ?? offset) < offset) low = middle + 1
      else high = middle
    }
    return low
  }
  return items
    .slice(firstFrom(part.pos), firstFrom(part.end))
    .filter(({ node }) => holds(part, node))
}

/** Statements outside any function that give a top-level variable, or a part of it, its value. */
function settersOf(code: Code, declaration: Node): Node[] {
  if (!ts.isVariableDeclaration(declaration)) return []
  return (code.bindings.get(declaration.name)?.references ?? []).flatMap((name) => {
    const target = isAccess(name.parent) && name.parent.expression === name ? name.parent : name
    if (!isWritten(target) || enclosing(name, isFunction)) return []
    return enclosing(name, ts.isExpressionStatement) ?? []
  })
}

/** The function's declarations, then those of its helpers, nearest first. */
export function reachOf(code: Code, start: TaskFunction, throughTasks = false): Node[] {
  const others = throughTasks ? [] : code.functions.filter(({ task }) => task !== start.task)
  const closed = new Set(others.flatMap(({ declarations }) => declarations))
  const reached = new Set<Node>(start.declarations)
  for (const part of reached) {
    for (const { target } of within(part, code.links)) {
      if (reached.has(target) || closed.has(target) || holds(part, target)) continue
      reached.add(target)
      if (ts.isBindingElement(target))
        reached.add(enclosing(target, ts.isVariableDeclaration) ?? target)
      for (const setter of settersOf(code, target)) reached.add(setter)
    }
  }
  return [...reached]
}

export function usesBy(code: Code, start: TaskFunction, throughTasks = false): Use[] {
  return reachOf(code, start, throughTasks).flatMap((part) => within(part, code.uses))
}
