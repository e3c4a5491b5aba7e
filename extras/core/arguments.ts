/** Thrown deep in the library. The public function that was called adds its name: see group.ts. */
export class BadArgument extends TypeError {}

/** 'Array', 'Date', 'Dict' and so on. Unlike `instanceof`, this holds across realms. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1)
}

export function withArticle(noun: string): string {
  return `${/^[aeiou]/i.test(noun) ? 'an' : 'a'} ${noun}`
}

function describe(value: unknown): string {
  if (value === undefined || value === null || typeof value === 'number') return String(value)
  const tag = tagOf(value)
  if (typeof value !== 'object') return withArticle(typeof value)
  return withArticle(tag === 'Object' || tag === 'Array' ? tag.toLowerCase() : tag)
}

export function refuse(expected: string, received: unknown, advice = ''): never {
  throw new BadArgument(`expected ${expected}, but got ${describe(received)}.${advice}`)
}

/** Checked up front, so that the mistake shows even when there is nothing to call it on. */
export function checkFunction(value: unknown): void {
  if (typeof value !== 'function') refuse('a function', value)
}

export function storable<Value>(value: Value): Value {
  return value === undefined
    ? refuse('a value to store', value, ' Store null, or leave the key out.')
    : value
}

export function listFrom(items: unknown): readonly unknown[] {
  if (Array.isArray(items)) return items
  const iterable = items as Iterable<unknown> | undefined
  return typeof iterable?.[Symbol.iterator] === 'function'
    ? [...iterable]
    : refuse('an array or another iterable', items)
}
