import { join } from 'node:path'
import { TrackError } from '../../track/errors.ts'
import type { Exercise } from '../../track/exercise.ts'
import { prebuilt } from '../../track/prebuilt.ts'
import { lineAt } from '../../track/text.ts'
import type { Suite } from '../sandbox/protocol.ts'
import type { Compiler } from './compiler.ts'

/** Compiles an exercise's tests, probes and reference. The build has done so for our own track. */
export async function compileSuite(exercise: Exercise, compiler: Compiler): Promise<Suite> {
  const { files, sources, tasks, folder } = exercise
  const compile = async (path: string, text: string): Promise<[string, string]> => {
    const { code, syntaxErrors } = await compiler.transpile(path, text)
    const [error] = syntaxErrors
    if (!error) return [path, code]
    throw new TrackError([
      { file: join(folder, path), line: lineAt(text, error.start), message: error.text },
    ])
  }
  const own = Object.entries(sources).filter(([path]) => !files.solution.includes(path))
  const compiled = await prebuilt(['suite', own], () =>
    Promise.all(own.map(([path, text]) => compile(path, text))),
  )
  return {
    solution: files.solution[0],
    tasks,
    tests: [
      ...files.tests.map((path) => ({ path, hidden: false })),
      ...files.hiddenTests.map((path) => ({ path, hidden: true })),
    ],
    reference: files.reference,
    probes: files.probes,
    modules: Object.fromEntries(compiled.filter(([path]) => !files.editor.includes(path))),
    given: Object.fromEntries(compiled.filter(([path]) => files.editor.includes(path))),
  }
}
