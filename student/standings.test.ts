import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { greeting, temporaryFolder } from './fixtures/sample.ts'
import { knownStandings, standings } from './standings.ts'
import { syncWorkspace } from './sync.ts'
import { workspaceAt } from './workspace.ts'

it('keeps a result until the solution or a helper of its changes', async () => {
  const workspace = await workspaceAt(temporaryFolder(), undefined, () => {})
  await syncWorkspace(workspace)
  const write = (name: string, text: string) =>
    writeFileSync(join(workspace.root, 'hello-world', name), text)
  const known = async () => {
    const [{ status, ungraded }] = await knownStandings(workspace)
    return ungraded ? 'ungraded' : status
  }
  const beforeAndAfterGrading = async () => [await known(), await standings(workspace).then(known)]

  expect(await known()).toBe('todo')
  write('hello-world.ts', greeting)
  expect(await beforeAndAfterGrading()).toEqual(['ungraded', 'done'])
  write('hello-world.ts', `export * from './helper'`)
  expect(await beforeAndAfterGrading()).toEqual(['ungraded', 'started'])
  write('helper.ts', greeting)
  expect(await beforeAndAfterGrading()).toEqual(['ungraded', 'done'])
})
