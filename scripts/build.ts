// Builds dist/. With --if-stale, only when a source has changed since the last build.
import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { compilerFolder } from '../test-runner/compile/process.ts'
import { bareTypesFile, libraryTypes } from '../track/library-types.ts'
import { builtFile, packageRoot } from '../track/package.ts'
import { digest } from '../track/prebuilt.ts'
import { buildCommand, cacheCommand } from './build-command.ts'
import { buildReviewPage } from './build-review-page.ts'
import { buildSandbox } from './build-sandbox.ts'
import { buildSite } from './build-site.ts'
import { bundle, bundledFiles, bundleForNode } from './bundle.ts'
import { pruneDeclarations } from './declarations.ts'
import { licencesOf } from './licences.ts'
import { prebuildTrack } from './prebuild-track.ts'

const inputs =
  'extras track test-runner student classroom site cli scripts exercises config.json package.json'

function sourceStamp(path: string): unknown {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats?.isDirectory()) return [path, stats?.size, stats?.mtimeMs]
  return readdirSync(path).map((name) => sourceStamp(join(path, name)))
}

function tsc(project: string): void {
  const args = ['--project', join(packageRoot, 'scripts', project)]
  execFileSync(join(compilerFolder(), 'tsc'), args, { stdio: 'inherit' })
}

function writeBareTypes(): void {
  const bare = (_: string, value: unknown): unknown =>
    typeof value === 'string' ? value.replace(/^ *\/\*\*[^]*?\*\/\n/gm, '') : value
  writeFileSync(bareTypesFile, JSON.stringify(libraryTypes(), bare))
}

async function build(): Promise<void> {
  rmSync(builtFile(), { recursive: true, force: true })
  tsc('tsconfig.extras.json')
  writeBareTypes()
  tsc('tsconfig.types.json')
  pruneDeclarations(['test-runner/index.d.ts', 'site/example/index.d.ts'])
  await Promise.all([
    bundleForNode({
      start: 'cli/start.ts',
      'try-child': 'student/try/child.ts',
      index: 'test-runner/index.ts',
    }),
    buildCommand(),
    buildSandbox().then(prebuildTrack),
    buildSite(),
    buildReviewPage(),
    bundle({
      entryPoints: ['student/try/scope.ts'],
      outfile: builtFile('try-scope.js'),
      format: 'iife',
    }),
  ])
  cacheCommand()
  writeFileSync(builtFile('LICENSES.txt'), licencesOf(bundledFiles))
}

const stamp = digest(inputs.split(' ').map((name) => sourceStamp(join(packageRoot, name))))
const stampFile = builtFile('.stamp')
const fresh = existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp
if (!fresh || !process.argv.includes('--if-stale')) {
  await build()
  writeFileSync(stampFile, stamp)
}
