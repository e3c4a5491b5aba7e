import { Processes } from '../test-runner/processes.ts'
import type { GradeFlags } from './grade-paths.ts'

export async function run(paths: readonly string[], flags: GradeFlags): Promise<number> {
  // The compiler and the sandbox start while the rest of the command loads.
  const processes = new Processes()
  try {
    return await (await import('./grade-paths.ts')).gradePaths(paths, flags, processes)
  } finally {
    processes.close()
  }
}
