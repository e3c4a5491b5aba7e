import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { nearMiss, read, temporaryFolder } from '../student/fixtures/sample.ts'
import { builtFile } from '../track/package.ts'

it('npm start without a terminal grades once, names the file, and keeps an edit', () => {
  const cwd = temporaryFolder()
  const start = () =>
    spawnSync(process.execPath, [builtFile('start.js')], { cwd, encoding: 'utf8' })
  const file = join('my-katas', 'top-scorers', 'top-scorers.ts')
  expect(start()).toMatchObject({ status: 0, stdout: expect.stringContaining(`Edit ${file}`) })
  writeFileSync(join(cwd, file), nearMiss)
  expect(start()).toMatchObject({ status: 0, stdout: expect.stringContaining('6 of 7 tasks') })
  expect(read(cwd, file)).toBe(nearMiss)
})
