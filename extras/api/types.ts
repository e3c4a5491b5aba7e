// With plain `string | number` here, TypeScript would infer `Dict<'Ann' | 'Bo', number>` from a
// list of pairs, and then refuse every other name. The capitalised types let it infer `string`.
/** What a Dict can be keyed by: a string, a number, or a tuple or array of those. */
// oxlint-disable-next-line typescript/no-wrapper-object-types
export type Comparable = String | Number | readonly Comparable[]

/** Anything but `undefined`, which stands for "no value" and so cannot be stored. */
export type Defined = {} | null

// Naming arrays as well makes a type error point at the item that is wrong.
/** An array, or any other iterable. */
export type List<Item> = readonly Item[] | Iterable<Item>

/** Any iterable but a bare string, which would be read letter by letter. */
export type KeyList<Key> = Iterable<Key> & object

/** What `merge` does with a key found only on the left, on both sides, or only on the right. */
export interface MergeSteps<Key, Left, Right, Accumulator> {
  left: (accumulator: Accumulator, value: Left, key: Key) => Accumulator
  both: (accumulator: Accumulator, left: Left, right: Right, key: Key) => Accumulator
  right: (accumulator: Accumulator, value: Right, key: Key) => Accumulator
}
