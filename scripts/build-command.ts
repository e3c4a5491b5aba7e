import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { transform } from 'esbuild'
import { builtFile, packageRoot } from '../track/package.ts'
import { bundle, forNode } from './bundle.ts'

/** A module as the function that cli/launch.ts calls. Only a plain script can be cached. */
async function asScript(module: string): Promise<string> {
  const { code } = await transform(module, {
    format: 'cjs',
    minifyWhitespace: true,
    minifySyntax: true,
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': '__url' },
  })
  // esbuild leaves other characters in regular expressions. Plain ASCII takes half the memory.
  const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
  const ascii = code.replace(/[\x80-\uffff]/g, escaped)
  return `(function (require, module, __url) { 'use strict'; ${ascii}})`
}

/** Bundles the commands in parts, split wherever the source loads something on demand. */
export async function buildCommand(): Promise<void> {
  await bundle({
    ...forNode,
    entryPoints: ['cli/launch.ts'],
    outfile: builtFile('launch.cjs'),
    format: 'cjs',
  })
  const parts = await bundle({
    ...forNode,
    entryPoints: ['cli/main.ts'],
    outdir: builtFile('command'),
    format: 'esm',
    splitting: true,
    write: false,
  })
  mkdirSync(builtFile('command'), { recursive: true })
  for (const { path, text } of parts) {
    writeFileSync(path, await asScript(text))
    writeFileSync(`${path}.cache`, '')
  }
}

/** Runs the commands that must start quickly, and saves their parts as V8 has then compiled them. */
export function cacheCommand(): void {
  const cwd = mkdtempSync(join(tmpdir(), 'katafold-build-'))
  const reference = join(packageRoot, 'exercises', 'concept', 'top-scorers', '.meta', 'exemplar.ts')
  const warmUp = join(cwd, 'warm-up.cjs')
  writeFileSync(join(cwd, 'top-scorers.ts'), readFileSync(reference, 'utf8').replace('>=', '>'))
  writeFileSync(
    warmUp,
    `const { loaded } = require(${JSON.stringify(builtFile('launch.cjs'))})
    process.on('exit', () => {
      for (const [path, { script }] of loaded)
        require('node:fs').writeFileSync(path + '.cache', script.createCachedData())
    })`,
  )
  const kata = (folder: string, ...args: string[]): unknown =>
    spawnSync(process.execPath, [warmUp, ...args], {
      cwd: folder,
      stdio: ['ignore', 'ignore', 'inherit'],
    })
  kata(cwd, '--help')
  kata(cwd, 'init', 'katas')
  kata(join(cwd, 'katas'), 'list')
  kata(cwd, 'grade', 'top-scorers.ts')
  rmSync(cwd, { recursive: true })
}
