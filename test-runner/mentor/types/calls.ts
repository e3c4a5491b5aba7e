import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import { arityOf, type Call } from '../code/calls.ts'
import type { Code } from '../code/code.ts'
import { isFold } from '../code/loops.ts'
import { knownName } from '../code/meaning.ts'
import { holds, isFunction, unwrap } from '../code/tree.ts'
import { isSort, sortsOf } from '../code/types.ts'
import { bindingOf, initialOf } from '../code/values.ts'
import { codeSpan } from '../wording.ts'
import { rootReason, valueAt, type Diagnose, type Diagnosis, type Site } from './diagnosis.ts'

// Errors about how a library function or a fold is called.

/** The calls whose arguments hold the error, innermost first. */
function callsAround({ code, node }: Site): Call[] {
  return [...code.calls.values()]
    .filter((call) => holds(call.node, node))
    .sort((a, b) => a.node.end - a.node.pos - (b.node.end - b.node.pos))
    .slice(0, 4)
}

function givenTo({ node }: Call): Node[] {
  return ts.isCallExpression(node) ? [...node.arguments] : []
}

function takesList({ group, verb }: Call): boolean {
  return group === 'Arr' || /^fromList|roupBy$|^frequencies$/.test(verb)
}

async function orderOf(code: Code, call: Call): Promise<Diagnosis | undefined> {
  const given = givenTo(call)
  if (!call.library || given.length < 2 || given.length !== arityOf(call.group, call.verb))
    return undefined
  const sorts = await Promise.all(given.map((each) => sortsOf(code, each)))
  const [first = [], second, last = []] = [sorts[0], sorts[1], sorts.at(-1)]
  const wanted = takesList(call) ? 'array' : call.group
  const isData = (sort: string[]): boolean =>
    sort.includes(call.group === 'Maybe' ? 'undefined' : wanted)
  const found = { values: { name: call.name }, region: call.node, at: call.node }
  if (call.verb !== 'singleton' && !isData(first) && !first.includes('any') && isData(last))
    return { id: 'argument-order', ...found }
  const stepFirst =
    isFold(call) && isData(first) && String(second) === 'function' && String(last) !== 'function'
  return stepFirst ? { id: 'fold-order', ...found } : undefined
}

const argumentOrder: Diagnose = async (site) => {
  const result = site.problem.code === 2322 ? valueAt(site.node) : undefined
  for (const call of callsAround({ ...site, node: result ?? site.node })) {
    const diagnosis = await orderOf(site.code, call)
    if (diagnosis) return diagnosis
  }
  return undefined
}

const argumentCount: Diagnose = async (site) => {
  const { code, problem, node } = site
  const call = callsAround(site).find(({ library }) => library)
  const given = call ? givenTo(call) : []
  if (call && [2345, 2769, 2554, 2575].includes(problem.code)) {
    const arity = arityOf(call.group, call.verb)
    const found = { region: call.node, at: call.node }
    const values = { name: call.name, wanted: arity, given: given.length }
    const inPipe =
      code.calls.get(call.node.parent)?.name === 'pipe' &&
      (call.node.parent as ts.CallExpression).arguments[0] !== call.node
    if (node === call.node && inPipe && given.length === arity)
      return { id: 'data-in-pipe', values, ...found }
    const [first] = given
    // A step that is returned or stored may be meant as one, so there only its first argument tells.
    const isResult =
      call.data === undefined &&
      !ts.isVariableDeclaration(call.node.parent) &&
      node.parent === call.node
    const dataGiven =
      first &&
      (node === first || isResult) &&
      given.length === arity - 1 &&
      !takesList(call) &&
      (await isSort(code, first, call.group))
    const miscounted =
      problem.code !== 2345 &&
      problem.code !== 2769 &&
      ts.findAncestor(node, ts.isCallExpression) === call.node
    if (dataGiven || (miscounted && given.length !== arity))
      return { id: 'argument-count', values, ...found }
  }
  return [2554, 2555].includes(problem.code)
    ? { id: 'argument-count', values: { name: false } }
    : undefined
}

const notCalled: Diagnose = async ({ code, problem, node }) => {
  const value = [2322, 2345, 2739, 2740, 2741].includes(problem.code) && valueAt(node)
  if (!value || !/^(Argument of t|T)ype '[(<]/.test(problem.text)) return undefined
  if (/(to|of) type '(Step<|[(<])[^']*'\.$/m.test(problem.text.split('\n')[0] ?? ''))
    return undefined
  const call = code.calls.get(unwrap(value))
  if (call?.library && givenTo(call).length === arityOf(call.group, call.verb) - 1)
    return { id: 'step-without-data', values: { name: call.name }, region: call.node }
  const name = knownName(code, value)
  return name?.endsWith('.empty') ? { id: 'empty-not-called', values: { name } } : undefined
}

function isBareEmpty(node: Node): boolean {
  if (ts.isArrayLiteralExpression(node)) return node.elements.length === 0
  return ts.isObjectLiteralExpression(node) && node.properties.length === 0
}

function emptyDiagnosis(start: Node, region: Node): Diagnosis {
  const typed = ts.isArrayLiteralExpression(start) ? '[] as Item[]' : '{} as Record<string, Value>'
  return {
    id: 'accumulator-type',
    values: { start: codeSpan(start.getText()), typed },
    region,
    at: start,
  }
}

const accumulatorType: Diagnose = (site) => {
  const { code, problem } = site
  const aboutEmpty = /\bnever\b|type '\{\}'/.test(problem.text)
  for (const call of aboutEmpty ? callsAround(site) : []) {
    const fold = isFold(call) || call.name.endsWith('Dict.merge')
    const start = fold ? call.args[call.library && isFold(call) ? 0 : 1] : call.library && call.data
    const binding = start ? bindingOf(code, start) : undefined
    const declaration = binding?.declarations[0]
    if (!start || (declaration && ts.isVariableDeclaration(declaration) && declaration.type))
      continue
    const value = initialOf(binding) ?? start
    const written =
      declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : start
    if (value === written && isBareEmpty(value) && !(call.node as ts.CallExpression).typeArguments)
      return emptyDiagnosis(value, call.node)
  }
  return undefined
}

const callbackOrder: Diagnose = async (site) => {
  const { code, node, problem } = site
  const call = callsAround(site).find(
    ({ library, args }) => library && args.some((arg) => isFunction(arg) && holds(arg, node)),
  )
  const callback = call?.args.find(isFunction)
  if (!call || !callback) return undefined
  const values = { name: call.name }
  const onEntries =
    /Dict\.(map|filter|filterMap|removeWhen|partition|any|all|find|foldl|foldr)$/.test(call.name)
  if (onEntries && problem.code === 2488 && node.parent.parent === callback)
    return { id: 'value-then-key', values: { ...values, fold: isFold(call) }, region: callback }
  // The compiler says only that something does not fit. The parameters' names show what was meant.
  const names = callback.parameters.map(({ name }) => name.getText())
  const [first = '', second = ''] = names.slice(onEntries && isFold(call) ? 1 : 0)
  const keyLike = /^_?(k|key|name|player|word|tag|id)$/i
  if (
    onEntries &&
    keyLike.test(first) &&
    second !== '' &&
    !keyLike.test(second) &&
    !/undefined|void/.test(problem.text)
  )
    return { id: 'value-then-key', values: { ...values, fold: isFold(call) }, region: callback }
  const inner = code.calls.get(node.parent)
  const position = callback.parameters.findIndex(
    ({ name }) => bindingOf(code, name) === bindingOf(code, node),
  )
  if (!isFold(call) || position < 1 || !inner?.library || inner.data !== node || !call.args[0])
    return undefined
  const swapped = await isSort(code, call.args[0], inner.group)
  return swapped && position === names.length - 1
    ? { id: 'accumulator-first', values, region: callback }
    : undefined
}

const stepResult: Diagnose = (site) => {
  const { problem } = site
  const [call] = callsAround(site)
  if (problem.code !== 2769 || !call || !/^\.reduce(Right)?$/.test(call.name)) return undefined
  const [step, start] = givenTo(call)
  // A field that one branch of `?:` leaves out is reported as `undefined`.
  const noValue =
    /'(undefined|void)' is not/.test(problem.text) && !problem.text.includes('?: undefined')
  const otherCause = noValue || /Types of parameters|signature provides too few/.test(problem.text)
  if (!step || !start || !isFunction(step) || !holds(step, site.node) || otherCause)
    return undefined
  return { id: 'step-result', values: { name: call.name.slice(1) }, region: call.node }
}

const booleanComparison: Diagnose = (site) => {
  const [call] = callsAround(site)
  if (!call || !/^\.(sort|toSorted)$/.test(call.name) || givenTo(call)[0] !== site.node)
    return undefined
  return rootReason(site.problem) === "Type 'boolean' is not assignable to type 'number'."
    ? { id: 'boolean-comparison', values: { name: call.name.slice(1) } }
    : undefined
}

const nullIsKept: Diagnose = ({ code, node, problem }) => {
  const call = code.calls.get(unwrap(valueAt(node) ?? node))
  const step = call?.verb === 'filterMap' ? call.args.find(isFunction) : undefined
  const gaveNull =
    step && /\bnull\b/.test(step.getText()) && rootReason(problem).startsWith("Type 'null' is not")
  return call && gaveNull ? { id: 'null-is-kept', values: { name: call.name } } : undefined
}

export const callErrors: readonly Diagnose[] = [
  argumentOrder,
  argumentCount,
  notCalled,
  accumulatorType,
  callbackOrder,
  stepResult,
  booleanComparison,
  nullIsKept,
]
