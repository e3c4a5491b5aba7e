export interface ArrSlices {
  /**
   * Takes out `deleteCount` items at `start`, and puts `insert` in their place. The indices work
   * as in `toSpliced`: a negative `start` counts from the end.
   *
   * ```ts
   * Arr.splice([1, 2, 3, 4, 5], 2, 2, [])
   * //--> [1, 2, 5]
   * Arr.splice([1, 2, 3, 4, 5], 2, 0, [33])
   * //--> [1, 2, 33, 3, 4, 5]
   * ```
   */
  splice<Item>(
    items: readonly Item[],
    start: number,
    deleteCount: number,
    insert: readonly NoInfer<Item>[],
  ): Item[]
  splice<Item>(
    start: number,
    deleteCount: number,
    insert: readonly NoInfer<Item>[],
  ): (items: readonly Item[]) => Item[]

  /**
   * Like `splice`, and also gives the items that were taken out.
   *
   * ```ts
   * Arr.spliceWithRemoved([1, 2, 3, 4, 5], 2, 2, [0])
   * //--> { result: [1, 2, 0, 5], removed: [3, 4] }
   * ```
   */
  spliceWithRemoved<Item>(
    items: readonly Item[],
    start: number,
    deleteCount: number,
    insert: readonly NoInfer<Item>[],
  ): { result: Item[]; removed: Item[] }
  spliceWithRemoved<Item>(
    start: number,
    deleteCount: number,
    insert: readonly NoInfer<Item>[],
  ): (items: readonly Item[]) => { result: Item[]; removed: Item[] }

  /**
   * Replaces a slice with what `change` makes of it, which may be longer or shorter. The indices
   * work as in `splice`.
   *
   * ```ts
   * Arr.updateSlice([1, 2, 3, 4, 5], { start: 2, length: 2 }, Arr.reverse)
   * //--> [1, 2, 4, 3, 5]
   * ```
   */
  updateSlice<Item>(
    items: readonly Item[],
    slice: { start: number; length: number },
    change: (slice: Item[]) => readonly NoInfer<Item>[],
  ): Item[]
  updateSlice<Item>(
    slice: { start: number; length: number },
    change: (slice: Item[]) => readonly NoInfer<Item>[],
  ): (items: readonly Item[]) => Item[]

  /**
   * Replaces the items from `index` on with what `change` makes of them. A negative index counts
   * from the end.
   *
   * ```ts
   * Arr.updateFrom([1, 2, 3, 4, 5], 2, Arr.updateBefore(2, Arr.reverse))
   * //--> [1, 2, 4, 3, 5]
   * ```
   */
  updateFrom<Item>(
    items: readonly Item[],
    index: number,
    change: (slice: Item[]) => readonly NoInfer<Item>[],
  ): Item[]
  updateFrom<Item>(
    index: number,
    change: (slice: Item[]) => readonly NoInfer<Item>[],
  ): (items: readonly Item[]) => Item[]

  /**
   * Replaces the items before `index` with what `change` makes of them. A negative index counts
   * from the end.
   *
   * ```ts
   * Arr.updateBefore([1, 2, 3, 4, 5], 2, Arr.reverse)
   * //--> [2, 1, 3, 4, 5]
   * ```
   */
  updateBefore<Item>(
    items: readonly Item[],
    index: number,
    change: (slice: Item[]) => readonly NoInfer<Item>[],
  ): Item[]
  updateBefore<Item>(
    index: number,
    change: (slice: Item[]) => readonly NoInfer<Item>[],
  ): (items: readonly Item[]) => Item[]

  /**
   * The items from `index` on. A negative index counts from the end.
   *
   * ```ts
   * Arr.sliceFrom([1, 2, 3, 4, 5], -2)
   * //--> [4, 5]
   * ```
   */
  sliceFrom<Item>(items: readonly Item[], index: number): Item[]
  sliceFrom(index: number): <Item>(items: readonly Item[]) => Item[]

  /**
   * The items before `index`. A negative index counts from the end.
   *
   * ```ts
   * Arr.sliceUntil([1, 2, 3, 4, 5], 2)
   * //--> [1, 2]
   * ```
   */
  sliceUntil<Item>(items: readonly Item[], index: number): Item[]
  sliceUntil(index: number): <Item>(items: readonly Item[]) => Item[]

  /**
   * The items before `index`, and the rest. A negative index counts from the end.
   *
   * ```ts
   * Arr.splitAt([1, 2, 3, 4, 5], 2)
   * //--> [[1, 2], [3, 4, 5]]
   * ```
   */
  splitAt<Item>(items: readonly Item[], index: number): [before: Item[], rest: Item[]]
  splitAt(index: number): <Item>(items: readonly Item[]) => [before: Item[], rest: Item[]]

  /**
   * Puts an item in at `index`; at the length, it goes last. An index out of range changes
   * nothing.
   *
   * ```ts
   * Arr.insertAt(['a', 'c'], 1, 'b')
   * //--> ['a', 'b', 'c']
   * ```
   */
  insertAt<Item>(items: readonly Item[], index: number, item: NoInfer<Item>): Item[]
  insertAt<Item>(index: number, item: NoInfer<Item>): (items: readonly Item[]) => Item[]

  /**
   * Takes out the item at `index`. An index out of range, negative ones included, changes nothing.
   *
   * ```ts
   * Arr.removeAt(['a', 'b', 'c'], 1)
   * //--> ['a', 'c']
   * ```
   */
  removeAt<Item>(items: readonly Item[], index: number): Item[]
  removeAt(index: number): <Item>(items: readonly Item[]) => Item[]

  /**
   * Changes the item at `index`. An index out of range, negative ones included, changes nothing.
   *
   * ```ts
   * Arr.update([1, 2, 3], 1, (n) => n * 10)
   * //--> [1, 20, 3]
   * ```
   */
  update<Item>(items: readonly Item[], index: number, change: (item: Item) => NoInfer<Item>): Item[]
  update<Item>(
    index: number,
    change: (item: Item) => NoInfer<Item>,
  ): (items: readonly Item[]) => Item[]

  /**
   * Puts an item into an array that is already sorted by `compare`, after any that equal it. It
   * finds the place by binary search.
   *
   * ```ts
   * Arr.insertSorted([1, 3, 5], 4, (a, b) => a - b)
   * //--> [1, 3, 4, 5]
   * ```
   */
  insertSorted<Item>(
    items: readonly Item[],
    item: NoInfer<Item>,
    compare: (a: Item, b: Item) => number,
  ): Item[]
  insertSorted<Item>(
    item: NoInfer<Item>,
    compare: (a: Item, b: Item) => number,
  ): (items: readonly Item[]) => Item[]
}
