import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, posix } from 'node:path'
import { afterAll, describe, expect, it, onTestFinished } from 'vitest'
import { packageRoot } from '../track/package.ts'
import { loadTrack } from '../track/track.ts'
import { renderSite } from './site.ts'

it('has no broken link, and no id twice on a page', async () => {
  const track = await loadTrack()
  const site = await renderSite(track)
  const pages = [...site].filter(([path]) => path.endsWith('.html') && path !== 'sandbox.html')
  expect(pages.length).toBeGreaterThan(track.concepts.length + track.exercises.length)
  const broken = []
  for (const [path, html] of pages) {
    const ids = html.match(/(?<= id=")[^"]*/g)
    expect(ids, path).toEqual([...new Set(ids)])
    for (const link of html.match(/(?<= (?:src|action)=")[^"]*|(?<= href=")(?!https?:)[^"]*/g)) {
      const [file, id] = link.split('#')
      const target = site.get(file ? posix.join(posix.dirname(path), file) : path)
      const found = !link.startsWith('/') && target?.includes(id ? ` id="${id}"` : '')
      if (!found) broken.push(`${path}: ${link}`)
    }
  }
  expect(broken).toEqual([])
})

describe('kata docs, on another track', () => {
  const root = mkdtempSync(join(tmpdir(), 'katafold-site-'))
  afterAll(() => rmSync(root, { recursive: true }))
  const exercise = join('exercises', 'concept', 'top-scorers')
  cpSync(join(packageRoot, exercise), join(root, exercise), { recursive: true })
  const name = '<i>Mine</i>'
  const concept = [
    { slug: 'top-scorers', name },
    { slug: 'unfinished', name: 'CANARY', status: 'wip' },
  ]
  const manifest = { slug: 'mine', language: name, exercises: { concept } }
  writeFileSync(join(root, 'config.json'), JSON.stringify(manifest))
  const args = [join(packageRoot, 'bin', 'kata.js'), 'docs', '--track', root]

  function filesIn(folder) {
    const names = readdirSync(folder, { recursive: true }).filter((each) => /\w\.\w+$/.test(each))
    return names.map((each) => [join(folder, each), readFileSync(join(folder, each), 'utf8')])
  }

  it('writes nothing from .meta, and keeps names as text', () => {
    for (const [file, text] of filesIn(join(root, exercise, '.meta'))) {
      const remark = file.endsWith('.ts') ? '// CANARY' : '# CANARY'
      const marked = text
        .replace('"blurb": "', '$&CANARY')
        .replaceAll('message: |', '$&\n      CANARY')
      writeFileSync(file, file.endsWith('.json') ? marked : `${remark}\n${marked}`)
    }
    const out = join(root, 'out')
    const { status, stdout, stderr } = spawnSync(process.execPath, [...args, '--out', out])
    expect([status, String(stderr)]).toEqual([0, ''])
    expect(String(stdout)).toContain(join(out, 'index.html'))
    expect(readFileSync(join(out, 'exercises', 'top-scorers.html'), 'utf8')).toContain('Hint 3')
    const leaks = filesIn(out).filter(
      ([file, text]) => text.includes('CANARY') || (file.endsWith('.html') && text.includes(name)),
    )
    expect(leaks.map(([file]) => file)).toEqual([])
  })

  it('serves at the address that it prints', async () => {
    const child = spawn(process.execPath, args)
    onTestFinished(() => void child.kill())
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await once(child.stdout, 'data'))
    expect(await (await fetch(url)).text()).toContain('<title>&lt;i&gt;Mine')
    expect((await fetch(`${url}${exercise}/.meta/exemplar.ts`)).status).toBe(404)
  })
})
