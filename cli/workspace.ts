// What the student's commands share.
import { relative } from 'node:path'
import { findWorkspace, workspaceAt, type Workspace } from '../student/workspace.ts'
import { plainText } from '../test-runner/report/plain-text.ts'
import { wrap } from '../test-runner/report/wrap.ts'
import { UsageError } from '../track/errors.ts'
import { display } from './display.ts'

export interface TrackOption {
  readonly track?: string
}

/** Prints sentences, wrapped if they go to a terminal. */
export function say(text: string, stream: NodeJS.WriteStream = process.stdout): void {
  const width = stream.isTTY ? display(stream).width : Infinity
  const lines = plainText(text).split('\n')
  const wrapped = lines.map((line) => (line.startsWith(' ') ? line : wrap(line, width)))
  stream.write(`${wrapped.join('\n')}\n`)
}

/** Prints to stderr, once for each message. */
export function warner(): (message: string) => void {
  const said = new Set<string>()
  return (message) => {
    if (!said.has(message)) say(message, process.stderr)
    said.add(message)
  }
}

/** A path as the student would type it from here. */
export function fromHere(path: string): string {
  return relative('.', path) || '.'
}

export function currentWorkspace({ track }: TrackOption): Promise<Workspace> {
  const root = findWorkspace(process.cwd())
  if (root !== undefined) return workspaceAt(root, track, warner())
  throw new UsageError(
    'This folder is not in a workspace: change to yours, or make one with kata init my-katas.',
  )
}
