import { build, type BuildOptions, type Plugin } from 'esbuild'
import { builtFile, packageRoot } from '../track/package.ts'
import { assetModule } from './assets.ts'

const assets: Plugin = {
  name: 'assets',
  setup(bundler) {
    bundler.onLoad({ filter: /\.(yaml|hbs|txt)$/ }, ({ path }) => ({
      contents: assetModule(path),
      resolveDir: packageRoot,
    }))
  },
}

/** Bundles with the settings that every part of dist/ shares. */
export async function bundle(options: BuildOptions): Promise<void> {
  await build({
    absWorkingDir: packageRoot,
    bundle: true,
    target: 'es2022',
    logLevel: 'warning',
    ...options,
    plugins: [assets, ...(options.plugins ?? [])],
  })
}

/** Bundles Node entry points into dist/, with a chunk for each part that is loaded on demand. */
export function bundleForNode(entryPoints: Record<string, string>): Promise<void> {
  return bundle({
    entryPoints,
    outdir: builtFile(),
    platform: 'node',
    format: 'esm',
    splitting: true,
    // These find the compiler from their own path, so they have to stay where they are.
    external: ['typescript/sync', 'typescript/fs'],
    alias: {
      handlebars: 'handlebars/dist/cjs/handlebars.js',
      'handlebars/runtime.js': 'handlebars/dist/cjs/handlebars.runtime.js',
    },
    banner: {
      js: `import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);`,
    },
  })
}
