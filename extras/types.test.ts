import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url))

test('the type tests compile', () => {
  const options = '--ignoreConfig --noEmit --strict --skipLibCheck --allowImportingTsExtensions'
  const { status, stdout } = spawnSync(
    process.execPath,
    [path('../node_modules/typescript/bin/tsc'), ...options.split(' '), path('types.test-d.ts')],
    { encoding: 'utf8' },
  )
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' })
})
