import { readFileSync, writeFileSync } from 'node:fs'
import type { Plugin } from 'esbuild'
import { polyfills } from '../test-runner/sandbox/polyfills.ts'
import { builtFile, packageRoot } from '../track/package.ts'
import { bundle } from './bundle.ts'

/** Vitest lets any object with an `asymmetricMatch` method decide what it equals. */
const onlyRealMatchers: Plugin = {
  name: 'only-real-matchers',
  setup(bundler) {
    bundler.onLoad({ filter: /@vitest[\\/]expect[\\/]dist[\\/]index\.js$/ }, ({ path }) => {
      const source = readFileSync(path, 'utf8')
      const contents = source.replace(
        '"asymmetricMatch" in obj &&',
        'obj instanceof AsymmetricMatcher &&',
      )
      if (contents === source) throw new Error('isAsymmetric has changed in @vitest/expect.')
      return { contents }
    })
  },
}

/** Builds dist/sandbox/: the process's script, the harness for its contexts, and the polyfills. */
export async function buildSandbox(): Promise<void> {
  await Promise.all([
    bundle({
      entryPoints: ['test-runner/sandbox/child.ts'],
      outfile: builtFile('sandbox', 'child.js'),
      platform: 'node',
      format: 'cjs',
      banner: { js: `(function (require) { 'use strict';` },
      footer: { js: '})' },
    }),
    bundle({
      entryPoints: ['test-runner/sandbox/inside/harness.ts'],
      outfile: builtFile('sandbox', 'harness.js'),
      format: 'iife',
      globalName: 'bundle',
      inject: ['test-runner/sandbox/inside/private-global.ts'],
      plugins: [onlyRealMatchers],
      minifyWhitespace: true,
      banner: { js: `(function (contextGlobal) { 'use strict';` },
      footer: { js: 'return bundle.harness })(globalThis)' },
    }),
    ...Object.entries(polyfills).map(([name, { modules }]) =>
      bundle({
        stdin: {
          contents: modules.map((module) => `import 'core-js/modules/${module}.js'`).join('\n'),
          resolveDir: packageRoot,
        },
        outfile: builtFile('sandbox', `${name}.js`),
        format: 'iife',
        minify: true,
      }),
    ),
  ])
  // Empty until the track's prebuild has warmed the harness up. V8 ignores a cache that is unfit.
  writeFileSync(builtFile('sandbox', 'harness.cache'), '')
}
