import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, it, onTestFinished } from 'vitest'
import { encodeCode } from './browser/link.ts'
import { base, eventually, site, visit } from './fixtures/reader.ts'
import { serveSite } from './serve.ts'
import { writeSite } from './write.ts'

async function run(block) {
  await block.locator('.run').click()
  await block.locator('.output[aria-busy=false]').waitFor()
  return block.locator('samp').allTextContents()
}

async function rewrite(block, code) {
  const edit = block.getByRole('button', { name: 'Edit' })
  if (await edit.isVisible()) await edit.click()
  await block.getByRole('textbox').press('ControlOrMeta+a')
  await block.page().keyboard.insertText(code)
}

const playground = async (code, options) =>
  (await visit(`playground.html#${encodeCode(code)}`, options)).locator('.playground')

it('edits, runs and leaves an example by keyboard', async () => {
  const page = await visit('index.html')
  await page.getByRole('link', { name: /^See the/ }).focus()
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key)
  await page.locator('.cm-focused').waitFor()
  await page.keyboard.press('ControlOrMeta+a')
  await page.keyboard.insertText('const n: number = 6\nn * 7\n//--> 41')
  await page.keyboard.press('ControlOrMeta+Enter')
  await eventually(() => page.locator('.differs').innerText()).toMatch(/42\s+The comment says 41/)
  await page.keyboard.press('Tab')
  expect(await page.locator(':focus').textContent()).toBe('Run')
})

it('runs a continued example after the edited one before it, here and in the playground', async () => {
  const page = await visit('concepts/dicts.html')
  const second = page.locator('[data-example=continued]').first()
  await rewrite(second.locator('xpath=preceding::*[@data-example][1]'), 'const mine = 5\nmine')
  await rewrite(second, 'mine + 1')
  expect(await run(second)).toEqual(['6'])
  await second.getByRole('link').click()
  expect(await run(page.locator('.playground'))).toEqual(['6'])
})

it("runs an exercise's examples on the reader's solution, and keeps that", async () => {
  const page = await visit('exercises/top-scorers.html')
  const example = page.locator('[data-example]', { hasText: 'formatPlayer(' })
  const file = page.locator('[data-file]')
  expect(await run(example)).toEqual([expect.stringContaining('not written yet')])
  await rewrite(file, "export const formatPlayer = () => 'mine'")
  await page.reload()
  expect(await run(example)).toEqual(['"mine"'])
  await file.getByRole('button', { name: 'Edit' }).click()
  await file.getByRole('button', { name: 'Reset' }).click()
  expect(await run(file)).toHaveLength(7)
  await file.getByRole('textbox').press('ControlOrMeta+z')
  expect(await run(example)).toEqual(['"mine"'])
})

describe('the playground', () => {
  it('waits for Run on code from a link, also when only the fragment changes', async () => {
    const block = await playground("console.log('<b>first</b>')")
    const page = block.page()
    await block.getByRole('textbox').waitFor()
    expect(await block.getByRole('status').textContent()).toContain('has not run')
    expect(await run(block)).toEqual(['<b>first</b>'])
    await page.goto(`${base}playground.html#${encodeCode("'second'")}`)
    await eventually(() => block.getByRole('textbox').textContent()).toBe("'second'")
    expect(await block.getByRole('status').textContent()).toContain('has not run')
    expect(page.frames()).toHaveLength(1)
  })

  it('says that a link is damaged, and puts edits in the URL', async () => {
    const page = await visit('playground.html#v1:%')
    expect(await page.getByRole('status').textContent()).toContain('damaged')
    await rewrite(page.locator('.playground'), "'é'")
    await eventually(() => page.url()).toBe(`${base}playground.html#${encodeCode("'é'")}`)
  })

  it('kills an endless loop, keeps its output, and runs again', async () => {
    const block = await playground("console.log('before')\nwhile (true) {}")
    const killed = block
      .page()
      .waitForEvent('worker')
      .then((worker) => worker.waitForEvent('close'))
    expect(await run(block)).toEqual(['before', expect.stringContaining('Stopped after 3 seconds')])
    await killed
    await rewrite(block, 'for (;;) console.log(1)')
    expect((await run(block)).slice(199)).toEqual(['1', 'Stopped after 200 lines of output.'])
    await rewrite(block, 'void setTimeout(() => console.log(new Set([1]).union(new Set([2]))), 50)')
    expect(await run(block)).toEqual(['Set { 1, 2 }'])
  })

  it('gives code no page, no storage and no network', async () => {
    const { url, server } = await serveSite(new Map([['a.js', '']]), 0)
    onTestFinished(() => void server.close())
    let connections = 0
    server.on('connection', () => connections++)
    const target = JSON.stringify(`${url}a.js`)
    const settled = (source) =>
      `new Promise((yes, no) => Object.assign(${source}, { onopen: yes, onmessage: yes, onerror: no }))`
    const nested = `fetch(${target}, { mode: 'no-cors' }).then(() => postMessage(1), reportError)`
    const attempts = [
      'document.title',
      'parent.location',
      'localStorage.length',
      'indexedDB.open("a")',
      'caches.keys()',
      `fetch(${target}, { mode: 'no-cors' })`,
      `importScripts(${target})`,
      `eval('import(${target})')`,
      `new FontFace('a', 'url(${target})').load()`,
      `{ const request = new XMLHttpRequest(); request.open('GET', ${target}, false); request.send() }`,
      settled(`new WebSocket(${target}.replace('http', 'ws'))`),
      settled(`new EventSource(${target})`),
      settled(`new Worker(URL.createObjectURL(new Blob([${JSON.stringify(nested)}])))`),
    ]
    const lines = attempts.map(
      (code) =>
        `try { await (() => ${code})(); console.log('allowed') } catch { console.log('refused') }`,
    )
    const block = await playground(lines.join('\n'), { expected: /./ })
    const outputs = await run(block)
    expect(outputs.slice(0, attempts.length)).toEqual(attempts.map(() => 'refused'))
    expect(connections).toBe(0)
    await fetch(url)
    expect(connections).toBe(1)
  })
})

it('runs nothing in a frame that is not sandboxed', async () => {
  const page = await visit('search.html')
  const workersMade = await page.evaluate(async () => {
    const frame = Object.assign(document.createElement('iframe'), { src: 'sandbox.html' })
    await new Promise((onload) => document.body.append(Object.assign(frame, { onload })))
    let count = 0
    frame.contentWindow.Worker = function () {
      count++
    }
    const delivered = new Promise((resolve) => (frame.contentWindow.onmessage = resolve))
    frame.contentWindow.postMessage([{ code: '1' }], '*', [new MessageChannel().port2])
    await delivered
    return count
  })
  expect(workersMade).toBe(0)
})

it('works from disk: examples, the editor, a data file and search', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'katafold site #'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeSite(site, folder)
  const page = await visit(pathToFileURL(join(folder, 'concepts', 'grouping.html')).href)
  await page.getByLabel('Tags shown').fill('2')
  await eventually(() => page.locator('.bar').count()).toBe(2)
  expect(page.url()).toContain('top=2')
  const block = page.locator('[data-example]').first()
  await rewrite(block, "Dict.frequencies(['a'])")
  expect(await run(block)).toEqual(['Dict { "a" => 1 }'])
  await page.getByRole('searchbox').fill('splice')
  await page.keyboard.press('Enter')
  await eventually(() => page.locator('#search-results a').allTextContents()).toContain(
    'Arr.splice',
  )
})
