import { build, type BuildOptions, type OutputFile, type Plugin } from 'esbuild'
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

/** Every file that has gone into a bundle so far. */
export const bundledFiles = new Set<string>()

/** Bundles with the settings that every part of dist/ shares. Returns what it does not write. */
export async function bundle(options: BuildOptions): Promise<OutputFile[]> {
  const { metafile, outputFiles = [] } = await build({
    absWorkingDir: packageRoot,
    bundle: true,
    target: 'es2022',
    logLevel: 'warning',
    ...options,
    plugins: [assets, ...(options.plugins ?? [])],
    metafile: true,
  })
  for (const file of Object.keys(metafile.inputs)) bundledFiles.add(file)
  return outputFiles
}

export const forNode: BuildOptions = {
  platform: 'node',
  // These find the compiler from their own path, so they have to stay where they are.
  external: ['typescript/sync', 'typescript/fs'],
  alias: {
    handlebars: 'handlebars/dist/cjs/handlebars.js',
    'handlebars/runtime.js': 'handlebars/dist/cjs/handlebars.runtime.js',
  },
}

/** Bundles Node entry points into dist/, with a chunk for each part that is loaded on demand. */
export async function bundleForNode(entryPoints: Record<string, string>): Promise<void> {
  await bundle({
    ...forNode,
    entryPoints,
    outdir: builtFile(),
    format: 'esm',
    splitting: true,
    banner: {
      js: `import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);`,
    },
  })
}
