import { chooseExercise } from '../student/choose.ts'
import { knownStandings } from '../student/standings.ts'
import { press, turnTo, type View } from '../student/watch/controls.ts'
import { outcomeText, progressLine } from '../student/watch/feedback.ts'
import { frame } from '../student/watch/frame.ts'
import { Session } from '../student/watch/session.ts'
import { updateAdvice, type Workspace } from '../student/workspace.ts'
import type { ExerciseEntry } from '../track/track.ts'
import { display } from './display.ts'
import { isInteractive, openScreen } from './screen.ts'
import { currentWorkspace, fromHere, say, type TrackOption } from './workspace.ts'

type Start = (workspace: Workspace, onChange: Session['onChange']) => Session

/** Calls `stop` when the system asks us to end, so that we can take our processes with us. */
function onStopSignal(stop: () => void): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.once(signal, stop)
}

/** For a pipe or a plain terminal: one report after another, and no keys. */
async function watchAsLog(workspace: Workspace, start: Start): Promise<void> {
  const session = start(workspace, (change) => {
    const { outcome, standings } = session
    if (change !== 'graded' || outcome === undefined) return
    const shape = display(process.stdout)
    const edit = 'grade' in outcome ? `. Edit ${fromHere(outcome.grade.submission)}` : ''
    process.stdout.write(`${outcomeText(outcome, shape)}\n\n`)
    say(`${progressLine(standings, { color: false, width: 0 })}${edit}\n`)
  })
  await new Promise<void>((stop) => {
    onStopSignal(stop)
    process.stdout.on('error', () => stop())
    void session.open(session.entry)
  })
  session.close()
}

async function watchOnScreen(workspace: Workspace, start: Start): Promise<void> {
  const view: View = { page: { kind: 'grade' }, scroll: 0, room: 1 }
  // The screen vanishes on quitting, and a backup's name must not vanish with it.
  const warnings = new Set<string>()
  const warn = (message: string): void => void warnings.add((view.notice = message))
  const session = start({ ...workspace, warn }, (change) => {
    if (change === 'saved') turnTo(view, { kind: 'grade' })
    draw()
  })
  view.notice = updateAdvice(workspace)

  let stop = (): void => undefined
  let pressed = Promise.resolve()
  const screen = openScreen((key) => {
    if (key === 'quit' || key === 'q') stop()
    else pressed = pressed.then(() => press(session, view, key)).then(draw)
  }, draw)
  function draw(): void {
    const { columns, rows } = process.stdout
    const shape = { color: display(process.stdout).color, width: columns || 80 }
    screen.draw(frame(session, view, shape, rows || 24))
  }

  await new Promise<void>((resolve) => {
    onStopSignal((stop = resolve))
    void session.open(session.entry)
  })
  session.close()
  screen.close()
  warnings.forEach(workspace.warn)
  say(`${progressLine(session.standings, { color: false, width: 0 })} done.`)
}

export async function watch(
  workspace: Workspace,
  entry: ExerciseEntry,
  poll: boolean,
): Promise<void> {
  const standings = await knownStandings(workspace)
  const start: Start = (within, onChange) =>
    new Session(within, standings, entry, { poll }, onChange)
  await (isInteractive() ? watchOnScreen : watchAsLog)(workspace, start)
}

export async function run(
  name: string | undefined,
  options: TrackOption & { poll?: boolean },
): Promise<number> {
  const workspace = await currentWorkspace(options)
  const { entry } = await chooseExercise(workspace, { name, folder: '.', onward: true })
  await watch(workspace, entry, options.poll ?? false)
  return 0
}
