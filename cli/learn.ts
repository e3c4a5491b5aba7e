import { lesson } from '../student/learn.ts'
import { findWorkspace } from '../student/workspace.ts'
import { terminalMarkdown } from '../test-runner/report/terminal-markdown.ts'
import { loadTrack } from '../track/track.ts'
import { display } from './display.ts'
import { currentWorkspace, type TrackOption } from './workspace.ts'

export async function run(topic: string | undefined, options: TrackOption): Promise<number> {
  const inWorkspace = findWorkspace('.') !== undefined
  const track = inWorkspace
    ? (await currentWorkspace(options)).track
    : await loadTrack(options.track)
  console.log(terminalMarkdown(lesson(track, topic), display(process.stdout)))
  return 0
}
