// What a workspace holds, as text by path. Paths start at its root and use `/`.
import { readdirSync, readFileSync } from 'node:fs'
import { solutionGlobals, solutionOptions } from '../test-runner/compile/environment.ts'
import { readDocs } from '../track/docs.ts'
import type { Exercise } from '../track/exercise.ts'
import { followImports } from '../track/imports.ts'
import { builtFile } from '../track/package.ts'
import readme from './templates/README.md.txt'
import vitestConfig from './templates/vitest.config.mjs.txt'
import vitestTypes from './templates/vitest.d.ts.txt'
import { libraryFolder, ownFolder } from './workspace.ts'

export type Contents = Readonly<Record<string, string>>

function below(folder: string, files: Contents): Contents {
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]),
  )
}

function oneLevelDown(markdown: string): string {
  return markdown.replace(/^(`{3,})[^]*?^\1|^#(?=#* )/gm, (match) => (match === '#' ? '##' : match))
}

/** An exercise's introduction and instructions as one page. */
function exerciseReadme(exercise: Exercise): string {
  const { introduction, instructions } = readDocs(exercise)
  const opening = `Write your solution in \`${exercise.files.solution[0]}\`. \`kata watch ${exercise.slug}\` grades it on every save.`
  const parts = [oneLevelDown(introduction), oneLevelDown(instructions)].map((part) => part.trim())
  return `${[`# ${exercise.name}`, opening, ...parts].filter(Boolean).join('\n\n')}\n`
}

/** What a student may see of an exercise. */
export function exerciseContents(exercise: Exercise): Contents {
  const { solution, editor, tests, reference } = exercise.files
  const visible = (path: string): string | undefined =>
    path.startsWith('.meta/') || path === reference ? undefined : exercise.sources[path]
  const roots = [...solution, ...editor, ...tests].flatMap((path) => {
    const text = visible(path)
    return text === undefined ? [] : [[path, text]]
  })
  const code = followImports(Object.fromEntries(roots), visible)
  return below(exercise.slug, { 'README.md': exerciseReadme(exercise), ...code })
}

/** The files at the root. There is no package.json, which would hide a local `kata` from `npx`. */
export function rootContents(): Contents {
  const paths = {
    'katafold/extras': [`./${libraryFolder}/extras/index.d.ts`],
    vitest: [`./${libraryFolder}/vitest.d.ts`],
  }
  const tsconfig = {
    compilerOptions: { ...solutionOptions, paths },
    include: ['**/*.ts', `${libraryFolder}/globals.d.ts`],
  }
  return {
    'README.md': readme,
    'tsconfig.json': `${JSON.stringify(tsconfig, null, 2)}\n`,
    'vitest.config.mjs': vitestConfig,
    [`${ownFolder}/.gitignore`]: '/*\n!/.gitignore\n!/workspace.json\n',
  }
}

/** A copy of the library rather than a link, so that it outlives a move of the package. */
export function libraryContents(): Contents {
  const built = readdirSync(builtFile('extras'), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.[jt]s$/.test(name))
    .map((name) => [name.replaceAll('\\', '/'), readFileSync(builtFile('extras', name), 'utf8')])
  return below(libraryFolder, {
    ...below('extras', Object.fromEntries(built)),
    'package.json': '{ "type": "module" }\n',
    'globals.d.ts': solutionGlobals,
    'vitest.d.ts': vitestTypes,
  })
}
