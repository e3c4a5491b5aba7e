import * as fs from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, vi } from 'vitest'
import { loadExercise } from '../track/exercise.ts'
import { read, sample, temporaryFolder, writeTrack } from './fixtures/sample.ts'
import { changeProgress } from './progress.ts'
import { resetExercise, syncWorkspace } from './sync.ts'
import { updateAdvice, workspaceAt } from './workspace.ts'

vi.mock('node:fs', { spy: true })

const nothing = {
  exercises: [],
  added: [],
  refreshed: [],
  kept: [],
  library: false,
  backup: undefined,
}
const everyFile = (root: string) =>
  fs.readdirSync(root, { recursive: true, encoding: 'utf8' }).sort()
const topScorers = (workspace) => loadExercise(workspace.exercises[1])

/** Makes the next write stop half way, as on a full disk. */
function fillDisk() {
  vi.mocked(fs.writeFileSync).mockImplementationOnce((handle) => {
    fs.writeSync(handle as number, 'half')
    throw Object.assign(new Error('no space'), { code: 'ENOSPC' })
  })
}

describe('a new workspace', () => {
  it('has a README, a stub and the visible tests, and nothing from .meta', async () => {
    const { root } = await sample()
    const names = ['README.md', 'top-scorers.test.ts', 'top-scorers.ts']
    expect(everyFile(join(root, 'top-scorers'))).toEqual(names)
    expect(read(root, 'top-scorers/README.md')).toMatch(
      /^# Top Scorers\n[^]*\n### 1\. Record a goal/,
    )
  })

  it('leaves alone the files that were in the folder', async () => {
    const root = temporaryFolder()
    fs.writeFileSync(join(root, 'README.md'), 'mine')
    const changes = await syncWorkspace(await workspaceAt(root, (await sample()).track, () => {}))
    expect([changes.kept, read(root, 'README.md')]).toEqual([['README.md'], 'mine'])
  })
})

describe('updating', () => {
  it('keeps an edit, and has nothing to say when the track has not changed', async () => {
    const { workspace, solution } = await sample()
    fs.writeFileSync(solution, 'mine')
    expect(await syncWorkspace(workspace)).toMatchObject(nothing)
    expect(read(solution)).toBe('mine')
  })

  it('brings what is new, refreshes the unchanged with a backup, and keeps the changed', async () => {
    const { root, track, open, solution, inTrack } = await sample()
    const tests = 'top-scorers/top-scorers.test.ts'
    const old = read(root, tests)
    fs.writeFileSync(solution, 'mine')
    writeTrack(track, ['hello-world', 'top-scorers', 'splice'])
    fs.appendFileSync(inTrack('top-scorers.ts'), '// new stub\n')
    fs.appendFileSync(inTrack('top-scorers.test.ts'), '// new test\n')

    const changes = await syncWorkspace(await open())
    const kept = ['top-scorers/top-scorers.ts']
    expect(changes).toMatchObject({ exercises: ['splice'], added: [], refreshed: [tests], kept })
    expect(read(solution)).toBe('mine')
    expect(read(root, tests)).toContain('// new test')
    expect(read(changes.backup!, tests)).toBe(old)
    expect(read(changes.incoming, kept[0])).toContain('// new stub')
    expect(await syncWorkspace(await open())).toMatchObject(nothing)
  })

  it('repairs a git clone, which lacks the library and may have other line ends', async () => {
    const { root, workspace, solution, inTrack } = await sample()
    fs.rmSync(join(root, '.katafold/library'), { recursive: true })
    fs.writeFileSync(solution, read(solution).replaceAll('\n', '\r\n'))
    fs.appendFileSync(inTrack('top-scorers.ts'), '// new stub\n')
    expect(updateAdvice(workspace)).toContain('kata update')
    const refreshed = ['top-scorers/top-scorers.ts']
    expect(await syncWorkspace(workspace)).toMatchObject({ library: true, refreshed, kept: [] })
    expect(updateAdvice(workspace)).toBeUndefined()
  })

  it('replaces nothing when its record of the files is damaged', async () => {
    const { root, workspace, solution } = await sample()
    fs.writeFileSync(solution, 'mine')
    fs.writeFileSync(join(root, '.katafold/workspace.json'), '{"vers')
    expect(await syncWorkspace(workspace)).toMatchObject({ refreshed: [] })
    expect(read(solution)).toBe('mine')
  })

  it('does not hide a renamed solution behind a new stub', async () => {
    const { root, workspace, solution } = await sample()
    fs.rmSync(solution)
    fs.writeFileSync(join(root, 'top-scorers/top-scorers (1).ts'), 'mine')
    await syncWorkspace(workspace)
    expect(fs.existsSync(solution)).toBe(false)
    expect(read(root, 'top-scorers/top-scorers (1).ts')).toBe('mine')
  })

  it.each(['progress.json', 'workspace.json'])(
    'refuses a newer %s, and writes nothing',
    async (name) => {
      const { root, workspace, solution } = await sample()
      const exercise = await topScorers(workspace)
      fs.writeFileSync(join(root, '.katafold', name), '{"version":2}')
      fs.rmSync(solution)
      await expect(syncWorkspace(workspace)).rejects.toThrow('newer Katafold')
      expect(() => resetExercise(workspace, exercise)).toThrow('newer Katafold')
      expect([read(root, '.katafold', name), fs.existsSync(solution)]).toEqual([
        '{"version":2}',
        false,
      ])
    },
  )
})

describe('resetting', () => {
  it('backs up each edit byte for byte, in a folder of its own', async () => {
    const { workspace, solution, inTrack } = await sample()
    const exercise = await topScorers(workspace)
    const edits = [Buffer.from('\uFEFFfirst\r\n', 'utf16le'), Buffer.from('caf\xe9', 'latin1')]
    const backups = edits.map((edit) => {
      fs.writeFileSync(solution, edit)
      return join(resetExercise(workspace, exercise)!, 'top-scorers/top-scorers.ts')
    })
    expect(backups.map((path) => fs.readFileSync(path))).toEqual(edits)
    expect(read(solution)).toBe(read(inTrack('top-scorers.ts')))
    expect(resetExercise(workspace, exercise)).toBeUndefined()
  })
})

describe('on a full disk', () => {
  it('a reset that cannot back up replaces nothing', async () => {
    const { root, workspace, solution } = await sample()
    const exercise = await topScorers(workspace)
    fs.writeFileSync(solution, 'mine')
    fillDisk()
    expect(() => resetExercise(workspace, exercise)).toThrow('the disk is full')
    expect(read(solution)).toBe('mine')
    expect(everyFile(join(root, '.katafold/backups'))).toEqual([])
  })

  it('progress stays as it was, with a warning', async () => {
    const { root, workspace, warnings } = await sample()
    changeProgress(workspace, (progress) => (progress.current = 'top-scorers'))
    fillDisk()
    changeProgress(workspace, (progress) => (progress.current = 'hello-world'))
    expect(JSON.parse(read(root, '.katafold/progress.json')).current).toBe('top-scorers')
    expect(everyFile(root).filter((name) => name.endsWith('.tmp'))).toEqual([])
    expect(warnings).toEqual([expect.stringContaining('the disk is full')])
  })
})
