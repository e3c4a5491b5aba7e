import { findWorkspace } from '../student/workspace.ts'
import { say, type TrackOption } from './workspace.ts'

/** `kata` with no command. */
export async function run(options: TrackOption): Promise<number> {
  if (findWorkspace('.') !== undefined) return (await import('./watch.ts')).run(undefined, options)
  say(`Katafold teaches immutable collections in TypeScript. To begin:

  kata init my-katas
  cd my-katas
  kata

kata --help lists every command.`)
  return 0
}
