import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { compilerFolder } from '../test-runner/compile/process.ts'
import { packageRoot } from '../track/package.ts'
import { reference, sample, temporaryFolder } from './fixtures/sample.ts'
import { syncWorkspace } from './sync.ts'
import { workspaceAt } from './workspace.ts'

describe('a new workspace', () => {
  it('satisfies tsc with no install, on the whole track, and tsc knows the types', async () => {
    const root = temporaryFolder()
    await syncWorkspace(await workspaceAt(root, undefined, () => {}))
    const wrong = `import { Dict } from 'katafold/extras'\nconst n: string = Dict.size(Dict.empty())`
    writeFileSync(join(root, 'wrong.ts'), wrong)
    const { stdout } = spawnSync(join(compilerFolder(), 'tsc'), { cwd: root, encoding: 'utf8' })
    expect(stdout.trim()).toBe(
      `wrong.ts(2,7): error TS2322: Type 'number' is not assignable to type 'string'.`,
    )
  })

  it('runs its tests under plain Vitest', async () => {
    const root = temporaryFolder()
    await syncWorkspace(await workspaceAt(root, (await sample()).track, () => {}))
    writeFileSync(join(root, 'top-scorers/top-scorers.ts'), reference)
    const args = [join(packageRoot, 'node_modules/vitest/vitest.mjs'), 'run', 'top-scorers']
    const { stdout, status } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' })
    expect([status, stdout]).toEqual([0, expect.stringContaining('1 passed')])
  })
})
