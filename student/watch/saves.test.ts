import { mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, onTestFinished, vi } from 'vitest'
import { read, temporaryFolder } from '../fixtures/sample.ts'
import { watchSaves } from './saves.ts'

function watching(poll: boolean) {
  const root = join(temporaryFolder(), 'link')
  symlinkSync(temporaryFolder(), root, 'junction')
  const file = join(root, 'one', 'one.ts')
  mkdirSync(join(root, 'one'))
  writeFileSync(file, 'start')
  // Stopping the periodic look leaves file events as the only way to notice a save.
  if (!poll) vi.useFakeTimers({ toFake: ['setInterval'] })
  const seen: string[] = []
  const see = () => {
    try {
      seen.push(read(file))
    } catch {
      seen.push('gone')
    }
  }
  onTestFinished(watchSaves(root, ['one'], { poll }, see))
  vi.useRealTimers()
  const until = (...texts: string[]) => vi.waitFor(() => expect(seen).toEqual(texts), 20_000)
  return { root, file, until }
}

it.each([false, true])('sees a save by write-then-rename, twice (polling: %s)', async (poll) => {
  const { file, until } = watching(poll)
  const saves: string[] = []
  for (const text of ['first', 'again']) {
    writeFileSync(`${file}~`, text)
    renameSync(`${file}~`, file)
    saves.push(text)
    await until(...saves)
  }
})

it('goes on after the folder is deleted and made again', async () => {
  const { root, file, until } = watching(false)
  rmSync(join(root, 'one'), { recursive: true })
  await until('gone')
  mkdirSync(join(root, 'one'))
  writeFileSync(file, 'back')
  await until('gone', 'back')
  writeFileSync(file, 'more')
  await until('gone', 'back', 'more')
})

it('sees a save to a helper in a subfolder', async () => {
  const { root, until } = watching(true)
  mkdirSync(join(root, 'one', 'lib'))
  writeFileSync(join(root, 'one', 'lib', 'helper.ts'), 'helper')
  await until('start')
})
