// Bans, praise and advice: the exercise's own rules and the general ones.
import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import type { MentorData } from '../../track/schemas.ts'
import { placeOf, type Code, type TaskFunction } from './code/code.ts'
import { libraryName, moduleAt } from './code/modules.ts'
import { phrasebook, teachesLibrary } from './code/phrases.ts'
import { reachOf, usesBy } from './code/reach.ts'
import { holds } from './code/tree.ts'
import { isNamed } from './code/uses.ts'
import type { Remark } from './remark.ts'
import { generalRules } from './rules/index.ts'
import type { Finding, Rule } from './rules/rule.ts'
import wording from './rules/wording.yaml'
import { word } from './wording.ts'

type ExerciseRule = MentorData['bans'][string]

interface Point {
  readonly remark: Remark
  readonly node: Node
  readonly covers: readonly Node[]
}

const say = phrasebook(wording)

/** Some 2,000 lines. Rules compare parts of the code with each other, which is slow beyond that. */
const mostNodes = 20_000

function oncePerTask(points: readonly Point[]): Point[] {
  const seen = new Set<string>()
  return points.filter(({ remark: { id, task } }) => {
    const key = `${id} ${task}`
    return !seen.has(key) && seen.add(key)
  })
}

function applyRule(
  code: Code,
  [id, rule]: [string, ExerciseRule],
  type: Remark['type'],
  start: TaskFunction,
): Point[] {
  if (rule.in && !rule.in.includes(start.name)) return []
  // A ban follows calls into other tasks. Praise or blame for their code belongs to them.
  const uses = usesBy(code, start, type === 'essential')
  const nameOf = (use: (typeof uses)[number], names: readonly string[]): string | undefined =>
    names.find((name) => isNamed(use, name))
  const excusing = type === 'celebratory' ? uses : usesBy(code, start, true)
  if (excusing.some((each) => nameOf(each, rule.without))) return []
  const use = uses.find((each) => nameOf(each, rule.uses))
  if (!use && rule.uses.length > 0) return []

  const { task } = start
  const node = use?.node ?? start.declarations[0]
  const message = word(rule, { task, function: start.name, used: use && nameOf(use, rule.uses) })
  const place = placeOf(code, node)
  const remark: Remark = {
    id: `${code.exercise.slug}.${id}`,
    kind: 'rule',
    type,
    message,
    task,
    place,
  }
  return [{ remark, node, covers: [] }]
}

function applyRules<Data extends ExerciseRule>(
  code: Code,
  rules: Readonly<Record<string, Data>>,
  functions: readonly TaskFunction[],
  typeOf: (rule: Data) => Remark['type'],
): Point[] {
  return oncePerTask(
    functions.flatMap((start) =>
      Object.entries(rules).flatMap((entry) => applyRule(code, entry, typeOf(entry[1]), start)),
    ),
  )
}

/** One remark for each ban and each task that breaks it. */
export function findBans(code: Code): Remark[] {
  const points = applyRules(code, code.exercise.mentor.bans, code.functions, () => 'essential')
  return points.map(({ remark }) => remark)
}

function hasLibrary({ exercise, trees, nodes }: Code): boolean {
  if (teachesLibrary(exercise)) return true
  return nodes.some(
    (node) => ts.isImportDeclaration(node) && moduleAt(trees, node.moduleSpecifier) === libraryName,
  )
}

/** Advice must not name a function that the exercise bans. */
function recommendsBanned({ exercise }: Code, { values = {} }: Finding, user?: string): boolean {
  const name = String(values.better)
  return Object.values(exercise.mentor.bans).some(
    (ban) =>
      (!ban.in || user === undefined || ban.in.includes(user)) &&
      ban.uses.some((each) => name === each || name.startsWith(`${each}.`)),
  )
}

async function generalPoints(code: Code, passing: readonly number[]): Promise<Point[]> {
  if (code.nodes.length > mostNodes) return []
  const { tasks, mentor } = code.exercise
  const allPass = tasks.every(({ id }) => passing.includes(id))
  const withLibrary = hasLibrary(code)
  const reaches = code.functions.map((start) => ({ ...start, parts: reachOf(code, start) }))

  const pointFor = (rule: Rule, finding: Finding): Point[] => {
    const { node, offset, values, covers = [], needsLibrary } = finding
    const users = reaches.filter(({ parts }) => parts.some((part) => holds(part, node)))
    const user = users.find(({ task }) => passing.includes(task))
    const silenced = mentor.silence.some(
      (each) => each.rule === rule.id && (!each.in || users.some((u) => each.in?.includes(u.name))),
    )
    if (silenced || (needsLibrary && !withLibrary)) return []
    if (!user && !(rule.wholeFile && allPass)) return []
    if (recommendsBanned(code, finding, user?.name)) return []
    const remark: Remark = {
      id: `general.${rule.id}`,
      kind: 'rule',
      type: rule.type,
      message: say(rule.id, { library: withLibrary, ...values }, code.exercise),
      ...(user && { task: user.task }),
      place: { ...placeOf(code, node), ...(offset !== undefined && { offset }) },
    }
    return [{ remark, node, covers }]
  }

  const rules = generalRules.filter(({ wholeFile }) => allPass || wholeFile !== 'only')
  const found = await Promise.all(
    rules.map(async (rule) => (await rule.find(code)).flatMap((f) => pointFor(rule, f))),
  )
  return found.flat()
}

function covered(code: Code, point: Point, others: readonly Point[]): boolean {
  // A rule without `uses` points at the whole function, and so is about no one thing.
  const isWhole = (node: Node): boolean =>
    code.functions.some(({ declarations }) => declarations.includes(node))
  return others.some(
    ({ covers, node, remark }) =>
      remark.task === point.remark.task &&
      ((node === point.node && !isWhole(node)) || covers.some((part) => holds(part, point.node))),
  )
}

/** Advice on the tasks that pass, weightiest first, and then the praise that they have earned. */
export async function advise(code: Code, passing: readonly number[]): Promise<Remark[]> {
  if (passing.length === 0) return []
  const { advice, praise } = code.exercise.mentor
  const functions = code.functions.filter(({ task }) => passing.includes(task))
  const weight = ({ remark }: Point): number => (remark.type === 'actionable' ? 0 : 1)
  const candidates = [
    ...applyRules(code, advice, functions, ({ type }) => type),
    ...(await generalPoints(code, passing)),
  ].sort((a, b) => weight(a) - weight(b))

  const points: Point[] = []
  for (const point of candidates) {
    const { id, task } = point.remark
    const repeats = points.some(({ remark }) => remark.id === id && remark.task === task)
    if (!repeats && !covered(code, point, points)) points.push(point)
  }
  const earned = applyRules(code, praise, functions, () => 'celebratory')
  return [...points, ...earned.filter((each) => !covered(code, each, points))].map(
    ({ remark }) => remark,
  )
}
