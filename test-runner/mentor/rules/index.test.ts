import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { generalRuleIds } from './index.ts'
import wording from './wording.yaml'

test('every rule has its wording and its row in the docs', () => {
  const page = readFileSync(new URL('../../../docs/mentor.md', import.meta.url), 'utf8')
  const table = page.split('## General rules')[1].split('\n## ')[0]
  expect([...table.matchAll(/^\| `([\w-]+)`/gm)].map(([, id]) => id)).toEqual(generalRuleIds)
  expect(Object.keys(wording).sort()).toEqual(generalRuleIds.toSorted())
})
