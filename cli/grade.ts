import { existsSync, statSync } from 'node:fs'
import { Processes } from '../test-runner/processes.ts'
import type { FormatFlags, GradingFlags } from './flags.ts'

export async function run(
  paths: readonly string[],
  flags: GradingFlags & FormatFlags,
): Promise<number> {
  const [path = (await import('./grade-here.ts')).defaultPath(flags), ...others] = paths
  // The compiler and the sandbox start while the rest of the command loads.
  const processes = new Processes()
  const isFile = existsSync(path) && !statSync(path).isDirectory() && !/\.zip$/i.test(path)
  const plain =
    /text|json/.test(flags.format) && (flags.out ?? flags.notes ?? flags.shard) === undefined
  try {
    return isFile && plain && others.length === 0
      ? await (await import('./grade-file.ts')).gradeFile(path, flags, processes)
      : await (await import('./grade-many.ts')).gradeMany([path, ...others], flags, processes)
  } finally {
    processes.close()
  }
}
