import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import type { Checker } from 'typescript/async'
import type { Exercise } from '../../../track/exercise.ts'
import type { TypedProgram } from '../../compile/compiler.ts'
import type { Place } from '../remark.ts'
import { bind } from './bindings.ts'
import { findCalls, type Call } from './calls.ts'
import { meaningOf, type Names } from './meaning.ts'
import { exportsOf, fileOf } from './modules.ts'
import { findUses, type Link, type Use } from './uses.ts'

/** One of the exercise's functions, as the student wrote it. */
export interface TaskFunction {
  readonly name: string
  readonly task: number
  /** The declaration that runs, then its overloads and any that merely rename it. */
  readonly declarations: readonly [Node, ...Node[]]
}

/** A submission's syntax with its names resolved. Good until the compiler checks something else. */
export interface Code extends Names {
  readonly exercise: Exercise
  readonly checker: Checker
  /** The solution file's path among `trees`. */
  readonly solution: string
  readonly functions: readonly TaskFunction[]
  /** This and `links` are ordered by offset. */
  readonly uses: readonly Use[]
  readonly links: readonly Link[]
  readonly calls: ReadonlyMap<Node, Call>
}

/** The declarations behind an export, the one that runs first. */
export function declarationsBehind(names: Names, exported: Node): [Node, ...Node[]] {
  const local = ts.isExportSpecifier(exported) ? (exported.propertyName ?? exported.name) : exported
  const written = (names.bindings.get(local)?.declarations ?? []).filter(
    (each) => !ts.isImportSpecifier(each) && !ts.isImportClause(each),
  )
  const meaning = meaningOf(names, exported)
  const runs = meaning?.from === 'own' ? meaning.declaration : (written.at(-1) ?? exported)
  return [runs, ...written.filter((each) => each !== runs)]
}

function taskFunctions(names: Names, solution: string, exercise: Exercise): TaskFunction[] {
  const exported = names.exports.get(solution)?.named ?? new Map<string, Node>()
  const unlisted = exercise.tasks.length === 1 ? [...exported.keys()] : []
  // A function that lacks its `export` is still that task's code.
  const declared = (name: string): Node | undefined =>
    [...names.bindings.values()].find(
      (each) =>
        each.topLevel && each.name.text === name && fileOf(names.trees, each.name) === solution,
    )?.name
  return exercise.tasks.flatMap(({ id, functions }) =>
    (functions.length > 0 ? functions : unlisted).flatMap((name) => {
      const node = exported.get(name) ?? declared(name)
      return node ? [{ name, task: id, declarations: declarationsBehind(names, node) }] : []
    }),
  )
}

export async function readCode(program: TypedProgram, exercise: Exercise): Promise<Code> {
  const { trees, checker } = program
  const exports = new Map([...trees.keys()].map((file) => [file, exportsOf(trees, file)]))
  const names: Names = { ...bind(trees.values()), trees, exports }
  const [stub] = exercise.files.solution
  const [solution = stub] = trees.has(stub) ? [] : trees.keys()

  const { bans, advice, praise } = exercise.mentor
  const namesIn = (rules: typeof bans): string[] =>
    Object.values(rules).flatMap(({ uses, without }) => [...uses, ...without])
  const wanted = { bans: namesIn(bans), others: [...namesIn(advice), ...namesIn(praise)] }
  const { uses, links } = await findUses(names, checker, wanted)

  const functions = taskFunctions(names, solution, exercise)
  for (const { node, target } of links)
    for (const { name, declarations } of functions)
      if (declarations[0] === target) uses.push({ name, node })
  for (const list of [uses, links]) list.sort((a, b) => a.node.pos - b.node.pos)
  return { ...names, exercise, checker, solution, functions, uses, links, calls: findCalls(names) }
}

export function placeOf(code: Code, node: Node): Place {
  return { file: fileOf(code.trees, node), offset: node.getStart() }
}
