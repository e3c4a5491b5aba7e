import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { widthOf } from '../columns.ts'
import { endless, greeting, nearMiss, read, reference, sample } from '../fixtures/sample.ts'
import { knownStandings } from '../standings.ts'
import { press, turnTo, type View } from './controls.ts'
import { frame } from './frame.ts'
import { Session } from './session.ts'

async function watching(first: string) {
  const made = await sample()
  const { workspace, solution } = made
  writeFileSync(solution, first)
  const view: View = { page: { kind: 'grade' }, scroll: 0, room: 1 }
  const changes: string[] = []
  const standings = await knownStandings(workspace)
  const session = new Session(
    workspace,
    standings,
    workspace.exercises[1],
    { poll: false },
    (change) => {
      changes.push(change)
      if (change === 'saved') turnTo(view, { kind: 'grade' })
    },
  )
  onTestFinished(() => session.close())
  await session.open(session.entry)

  const after = async (act: () => unknown, change = 'graded') => {
    changes.length = 0
    await act()
    await vi.waitFor(() => expect(changes).toContain(change), { timeout: 60_000, interval: 10 })
  }
  const save = (text: string, change?: string) => after(() => writeFileSync(solution, text), change)
  const screen = () => frame(session, view, { color: false, width: 200 }, 200).join('\n')
  const keys = async (...names: string[]) => {
    for (const name of names) await press(session, view, name)
  }
  return { ...made, session, view, changes, after, save, screen, keys }
}

describe('saving', () => {
  it('says that a comment is fixed only when the new grade proves it', async () => {
    const { save, screen } = await watching(nearMiss)
    expect(screen()).toContain('0 of 2 exercises')
    for (const stillWrong of ['count < threshold', 'count >']) {
      await save(reference.replace('count >= threshold', stillWrong))
      expect(screen()).not.toContain('Fixed')
    }
    await save(nearMiss)
    await save(reference)
    expect(screen()).toContain('Fixed: Task 3 drops players who are exactly at the threshold.')
    expect(screen()).toContain('1 of 2 exercises')
  })

  it('drops a run that a newer save has outdated', async () => {
    const { save, session, changes } = await watching(nearMiss)
    await save(endless, 'saved')
    await save(reference)
    expect(changes).toEqual(['saved', 'graded'])
    expect(session.outcome).toMatchObject({ grade: { verdict: 'pass' } })
  })

  it('keeps the comment in sight on a short terminal', async () => {
    const { session, view } = await watching(nearMiss)
    const rows = frame(session, view, { color: false, width: 80 }, 14)
    expect(rows.join('\n')).toMatch(/6 of 7 tasks[^]*Task 3 drops[^]*received[^]*Which comparison/)
  })

  it('survives a deleted file', async () => {
    const { after, save, screen, solution } = await watching(reference)
    await after(() => rmSync(solution))
    expect(screen()).toMatch(/0 of 2 exercises[^]*top-scorers.ts is missing/)
    await save(reference)
    expect(screen()).toContain('1 of 2 exercises')
  })

  it('follows the student to another exercise', async () => {
    const { after, root, session } = await watching(nearMiss)
    await after(() => writeFileSync(join(root, 'hello-world/hello-world.ts'), greeting))
    expect(session.outcome).toMatchObject({ grade: { exercise: 'hello-world', verdict: 'pass' } })
  })
})

describe('keys', () => {
  it('give hints and instructions, and ask before the solution', async () => {
    const { keys, screen } = await watching(nearMiss)
    await keys('h', 'h')
    expect(screen()).toMatch(/task 3[^]*Hint 2 of 3/)
    await keys('i')
    expect(screen()).toContain('five-a-side')
    await keys('escape', 's', 'n')
    expect(screen()).not.toContain('count >= threshold')
    await keys('s', 'y')
    expect(screen()).toMatch(/count > threshold.*│.*count >= threshold/)
  })

  it('reset only after a yes, and name the backup', async () => {
    const { keys, solution, warnings } = await watching(nearMiss)
    await keys('r', 'return')
    expect(read(solution)).toBe(nearMiss)
    await keys('r', 'y')
    expect(read(solution)).toContain('todo()')
    expect(read(warnings[0].replace(/.* backed up in /, ''), 'top-scorers.ts')).toBe(nearMiss)
  })

  it('choose an exercise from the list, or the next one', async () => {
    const { after, keys, session } = await watching(nearMiss)
    await after(() => keys('l', 'up', 'up', 'return'))
    expect(session.entry.slug).toBe('hello-world')
    await after(() => keys('n'))
    expect(session.entry.slug).toBe('top-scorers')
  })

  it('lead to pages that fit any terminal', async () => {
    const { keys, session, view } = await watching(nearMiss)
    for (const sequence of [['h'], ['i', 'end'], ['l'], ['s'], ['y', 'space']]) {
      await keys(...sequence)
      for (const [width, height] of [
        [3, 1],
        [20, 6],
        [40, 12],
        [80, 24],
        [160, 50],
      ]) {
        const rows = frame(session, view, { color: true, width }, height)
        expect(rows.length).toBeLessThanOrEqual(height)
        expect(Math.max(...rows.map(widthOf))).toBeLessThanOrEqual(width)
      }
    }
  })
})
