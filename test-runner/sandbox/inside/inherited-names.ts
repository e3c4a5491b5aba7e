import type { Args } from './compare.ts'
import { copy } from './copy.ts'
import { fingerprint } from './values.ts'

/** What every plain object inherits, each with an ordinary name that sorts close to it. */
const ordinary = new Map([
  ['constructor', 'construction'],
  ['hasOwnProperty', 'hasOwner'],
  ['isPrototypeOf', 'isProtected'],
  ['toLocaleString', 'toLondon'],
  ['toString', 'toStore'],
  ['valueOf', 'valueOne'],
  ['__proto__', '__notes__'],
])
const inherited = new RegExp([...ordinary.keys()].join('|'), 'g')

/** The arguments with ordinary names in place of inherited ones, if they hold any. */
export function withOrdinaryNames(args: Args): Args | undefined {
  const rename = (text: string): string =>
    text.replace(inherited, (name) => ordinary.get(name) ?? name)
  const renamed = copy(args, rename) as Args
  return fingerprint(renamed) === fingerprint(args) ? undefined : renamed
}
