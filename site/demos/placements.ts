interface Placement {
  /** The demo's file in this folder, without `.ts`. */
  readonly demo: string
  /** The demo ends the first section that has this text, or else the page. */
  readonly after: string
}

/** Where the demos go, by page. The Markdown is shared with the terminal, so it does not say. */
export const placements: ReadonlyMap<string, Placement> = new Map([
  ['concepts/maybe.html', { demo: 'fallback', after: '||' }],
  ['concepts/pipelines.html', { demo: 'pipeline', after: 'pipe(' }],
  ['concepts/folds.html', { demo: 'fold', after: 'Arr.foldl' }],
  ['concepts/dicts.html', { demo: 'merge', after: 'Dict.merge' }],
  ['concepts/grouping.html', { demo: 'tags', after: '## Counting' }],
  ['concepts/ordering.html', { demo: 'key-order', after: '## Tuples' }],
  ['concepts/sets.html', { demo: 'sets', after: 'SortedSet.intersect' }],
  ['concepts/splicing.html', { demo: 'splice', after: 'Arr.splice' }],
  ['concepts/structural-sharing.html', { demo: 'tree', after: 'tree' }],
  ['example.html', { demo: 'colours', after: 'katafold/example' }],
])
