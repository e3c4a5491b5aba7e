import { readFileSync } from 'node:fs'
import { runInNewContext } from 'node:vm'
import { builtFile } from '../../track/package.ts'

interface Polyfill {
  /** Matches code that may need it. */
  readonly named: RegExp
  /** An expression that is true where it is not needed. */
  readonly native: string
  /** The build bundles these core-js modules. */
  readonly modules: readonly string[]
}

const setMethods = [
  'union',
  'intersection',
  'difference',
  'symmetric-difference',
  'is-subset-of',
  'is-superset-of',
  'is-disjoint-from',
]
const iteratorMethods =
  'constructor from drop every filter find flat-map for-each map reduce some take to-array'

/** What the ES2025 lib promises and a bare context, on some supported Node, lacks. */
export const polyfills: Readonly<Record<string, Polyfill>> = {
  'group-by': {
    named: /(?<!Dict\.)\bgroupBy\b/,
    native: "'groupBy' in Map",
    modules: ['es.object.group-by', 'es.map.group-by'],
  },
  sets: {
    named:
      /(?<!(Dict|SortedSet|AssocSet)\.)\b(union|intersection|difference|symmetricDifference|isSubsetOf|isSupersetOf|isDisjointFrom)\b/,
    native: "'union' in Set.prototype",
    modules: setMethods.map((name) => `es.set.${name}.v2`),
  },
  iterators: {
    named: /\.(keys|values|entries)\(\s*\)|\b(matchAll|Iterator|iterator|yield)\b/,
    native: "'Iterator' in globalThis",
    modules: iteratorMethods.split(' ').map((name) => `es.iterator.${name}`),
  },
  newest: {
    named:
      /\b(withResolvers|f16round|[gs]etFloat16|transferToFixedLength)\b|\.(try|escape|transfer)\(/,
    native: "'f16round' in Math",
    modules: [
      'es.promise.with-resolvers',
      'es.promise.try',
      'es.regexp.escape',
      'es.math.f16round',
      'es.data-view.get-float16',
      'es.data-view.set-float16',
    ],
  },
  'structured-clone': {
    named: /\bstructuredClone\b/,
    native: 'false',
    modules: ['web.dom-exception.constructor', 'web.structured-clone'],
  },
}

/** The scripts to run before `code`, so that every built-in that it names is there. */
export function polyfillsFor(code: string): string[] {
  // A bare context is asked, because this process may have loaded polyfills for its own use.
  return Object.entries(polyfills)
    .filter(([, { named, native }]) => named.test(code) && !runInNewContext(native))
    .map(([name]) => readFileSync(builtFile('sandbox', `${name}.js`), 'utf8'))
}
