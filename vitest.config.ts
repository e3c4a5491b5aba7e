import { availableParallelism } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { defineConfig, type Plugin } from 'vitest/config'
import { assetModule } from './scripts/assets.ts'
import { findChromium } from './scripts/chromium.ts'

const root = dirname(fileURLToPath(import.meta.url))

const assets: Plugin = { name: 'assets', enforce: 'pre', load: assetModule }

/** Runs an exercise's tests against its reference solution, in place of the stub. */
const references: Plugin = {
  name: 'references',
  enforce: 'pre',
  resolveId(source, importer = '') {
    const [, folder, kind, slug] =
      /^(.*\/exercises\/(concept|practice)\/([^/]+))\/.*\.test\.ts$/.exec(importer) ?? []
    if (folder === undefined || !new RegExp(`^\\.\\.?/${slug}(\\.ts)?$`).test(source)) return
    return join(folder, '.meta', kind === 'concept' ? 'exemplar.ts' : 'example.ts')
  },
}

const leftOut = findChromium() === undefined ? ['**/*.browser.test.ts'] : []
if (leftOut.length > 0)
  console.warn(
    'The tests of pages are left out. To run them, put Chromium on PATH or set CHROMIUM.',
  )

export default defineConfig({
  plugins: [assets, references],
  resolve: {
    alias: {
      'katafold/extras': join(root, 'extras/index.ts'),
      'katafold/example': join(root, 'site/example/index.ts'),
    },
  },
  test: {
    include: ['**/*.test.ts', 'exercises/*/*/.meta/*.test.ts'],
    exclude: ['**/node_modules/**', 'dist/**', 'my-katas/**', '**/fixtures/**', ...leftOut],
    globalSetup: 'scripts/build-for-tests.ts',
    // Many tests wait for a browser or a time limit, so even two cores have room for two files.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
})
