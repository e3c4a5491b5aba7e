import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { builtFile, packageRoot } from '../track/package.ts'
import { bundle, forNode } from './bundle.ts'

/** Bundles every command into one script, for cli/launch.ts to run. Each part loads on demand. */
export async function buildCommand(): Promise<void> {
  const outfile = builtFile('command.js')
  await bundle({
    ...forNode,
    entryPoints: ['cli/launch.ts'],
    outfile: builtFile('launch.cjs'),
    format: 'cjs',
  })
  await bundle({
    ...forNode,
    entryPoints: ['cli/main.ts'],
    outfile,
    format: 'cjs',
    minifyWhitespace: true,
    minifySyntax: true,
    // A cached script cannot call import().
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': '__url' },
    banner: {
      js: `(function (require, __file) { 'use strict'; const __url = require('node:url').pathToFileURL(__file).href;`,
    },
    footer: { js: '})' },
  })
  // esbuild leaves other characters in regular expressions. Plain ASCII is quicker to read in.
  const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
  writeFileSync(outfile, readFileSync(outfile, 'utf8').replace(/[\x80-\uffff]/g, escaped))
  writeFileSync(builtFile('command.cache'), '')
}

/** Grades a solution with a mistake in it, and saves the command as V8 has then compiled it. */
export function cacheCommand(): void {
  const folder = mkdtempSync(join(tmpdir(), 'katafold-build-'))
  const [solution, warmUp] = [join(folder, 'top-scorers.ts'), join(folder, 'warm-up.cjs')]
  const reference = join(packageRoot, 'exercises', 'concept', 'top-scorers', '.meta', 'exemplar.ts')
  writeFileSync(solution, readFileSync(reference, 'utf8').replace('>=', '>'))
  writeFileSync(
    warmUp,
    `const { script } = require(${JSON.stringify(builtFile('launch.cjs'))})
    const cache = ${JSON.stringify(builtFile('command.cache'))}
    process.on('exit', () => require('node:fs').writeFileSync(cache, script.createCachedData()))`,
  )
  spawnSync(process.execPath, [warmUp, 'grade', solution], {
    stdio: ['ignore', 'ignore', 'inherit'],
  })
  rmSync(folder, { recursive: true })
}
