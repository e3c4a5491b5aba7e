import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { beforeEach, expect, it } from 'vitest'
import { writeSite } from './write.ts'

let folder
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'katafold-site-'))
  return () => rmSync(folder, { recursive: true })
})
const site = (files) => new Map(Object.entries(files))
const read = (name) => readFileSync(join(folder, name), 'utf8')

it('replaces its own files, removes its stale ones, and leaves all others', () => {
  writeFileSync(join(folder, 'CNAME'), 'mine')
  writeSite(site({ 'index.html': 'old', 'concepts/gone.html': '' }), folder)
  writeSite(site({ 'index.html': 'new' }), folder)
  expect([read('index.html'), read('CNAME')]).toEqual(['new', 'mine'])
  expect(readdirSync(join(folder, 'concepts'))).toEqual([])
})

it("writes nothing if it would replace someone else's file", () => {
  writeFileSync(join(folder, 'index.html'), 'mine')
  const write = () => writeSite(site({ 'a.html': '', 'index.html': '' }), folder)
  expect(write).toThrow(/would replace .*index\.html/)
  expect([readdirSync(folder), read('index.html')]).toEqual([['index.html'], 'mine'])
})

it('removes nothing outside the folder, whatever its record says', () => {
  writeFileSync(join(folder, 'kept.txt'), 'mine')
  const out = join(folder, 'out')
  writeSite(site({}), out)
  writeFileSync(join(out, '.katafold-site.json'), '{"version":1,"files":["../kept.txt"]}')
  expect(() => writeSite(site({}), out)).toThrow(/damaged/)
  expect(read('kept.txt')).toBe('mine')
})

it('says so when the folder cannot be made', () => {
  writeFileSync(join(folder, 'file'), '')
  expect(() => writeSite(site({ 'a.html': '' }), join(folder, 'file'))).toThrow(/Cannot write to/)
})
