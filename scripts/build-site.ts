// Builds what the docs site needs in a browser, into dist/site/, and the Example kit.
import { createHash } from 'node:crypto'
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { BuildOptions } from 'esbuild'
import { placements } from '../site/demos/placements.ts'
import { builtFile, packageRoot } from '../track/package.ts'
import { bundle } from './bundle.ts'

const assets = builtFile('site', 'assets')

function forBrowser(options: BuildOptions): Promise<unknown> {
  return bundle({ format: 'iife', minify: true, outdir: assets, ...options })
}

async function scriptOf(entry: string, define: Record<string, string> = {}): Promise<string> {
  await forBrowser({ entryPoints: { inline: entry }, define })
  const script = readFileSync(join(assets, 'inline.js'), 'utf8')
  rmSync(join(assets, 'inline.js'))
  return script
}

/** Its policy names no address, so code inside can load nothing and send nothing. */
async function buildSandbox(): Promise<void> {
  const worker = await scriptOf('site/runner/worker.ts')
  const script = await scriptOf('site/runner/frame.ts', { WORKER_SOURCE: JSON.stringify(worker) })
  const hash = createHash('sha256').update(script).digest('base64')
  const policy = `default-src 'none'; script-src 'sha256-${hash}' 'unsafe-eval'; worker-src blob:`
  writeFileSync(
    builtFile('site', 'sandbox.html'),
    `<!doctype html><html lang="en"><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>Sandbox</title><script>${script}</script></html>`,
  )
}

export async function buildSite(): Promise<void> {
  await Promise.all([
    bundle({
      entryPoints: ['site/example/index.ts'],
      outfile: builtFile('example.js'),
      format: 'esm',
    }),
    forBrowser({ entryPoints: { site: 'site/browser/site.ts', demos: 'site/demos/index.ts' } }),
    forBrowser({
      entryPoints: { editor: 'site/browser/editor.ts' },
      globalName: 'katafold_editor',
    }),
    forBrowser({ entryPoints: { site: 'site/styles/site.css' } }),
    buildSandbox(),
  ])
  const copy = (from: string, ...to: string[]): void =>
    cpSync(join(packageRoot, 'site', from), builtFile(...to), { recursive: true })
  copy('styles/icon.svg', 'site', 'assets', 'icon.svg')
  copy('demos/data', 'site', 'data')
  for (const { demo } of placements.values())
    copy(`demos/${demo}.ts`, 'demo-sources', `${demo}.txt`)
}
