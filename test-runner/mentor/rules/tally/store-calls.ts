import { isDictCall, type Call } from '../../code/calls.ts'
import { giveUp, isStore, type Machine, type Value } from './machine.ts'

function dictCall({ value, apply, at }: Machine, { verb, data, args }: Call): Value {
  const [key, second, third] = args
  const { entry } = at(data, key)
  if (verb === 'get') return entry
  if (verb === 'member') return entry !== undefined
  if (verb === 'update') return { entry: apply(second, entry) }
  if (verb === 'insert' || entry === undefined) return { entry: value(second) }
  return { entry: verb === 'upsert' ? apply(third, entry) : apply(third, entry, value(second)) }
}

function listCall(
  { value }: Machine,
  { name, args, node }: Call,
  list: Value[] | undefined,
): Value {
  if (!list) return /\?\.\w+\(/.test(node.getText()) ? undefined : giveUp()
  if (name === '.push') return list.push(...args.map(value))
  return list.concat(...args.map(value))
}

/** What a call of the library, or of a Map's or an array's method, does to the pretend store. */
export function storeCall(machine: Machine, call: Call): Value {
  const { value, at } = machine
  const { name, data } = call
  const [first, second] = call.args
  if (name === '.push' || name === '.concat') {
    const list = value(data)
    return list === undefined || Array.isArray(list) ? listCall(machine, call, list) : giveUp()
  }
  if (name === 'Maybe.withDefault') return value(data) ?? value(first)
  if (name === '.get') return at(data, first).entry
  if (name === '.has' || name === 'Object.hasOwn') return at(data, first).entry !== undefined
  if (name === '.set') return Object.assign(at(data, first), { entry: value(second) })
  if (name === 'pipe' && call.args.length === 1 && isStore(value(data))) return value(first)
  const known = isDictCall(call, 'get', 'member', 'insert', 'update', 'upsert', 'insertDedupe')
  return known ? dictCall(machine, call) : giveUp()
}
