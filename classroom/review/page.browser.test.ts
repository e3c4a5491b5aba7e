// The review page, in Chromium.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import axe from 'axe-core'
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { launchChromium } from '../../scripts/chromium.ts'
import { folderOf, gradesIn, kata, read } from '../fixtures/run.ts'
import { solution, writeTree } from '../fixtures/sample-class.ts'

const strict = 'return Dict.filter($g, ($n) => $n > threshold)'
const flipped = 'return Dict.filter($g, ($n) => threshold < $n)'
const markup = '</script><img src=x onerror=alert(1)>'
const home = folderOf({
  'class/ada/top-scorers.ts': solution({ 3: strict }),
  'class/bob/top-scorers.ts': solution({ 3: `// mine\n  ${strict};` }, ['board', 'who', 'n']),
  'class/cy/top-scorers.ts': solution({ 3: flipped }),
  'class/di/top-scorers.ts': solution(),
  'class/Zoë &amp;/top-scorers.ts': solution({ 4: `throw new Error('${markup}')` }),
})

let browser
const problems = []
beforeAll(async () => {
  expect(kata(home, 'review', 'class').status).toBe(0)
  browser = await launchChromium()
})
afterEach(() => expect(problems.splice(0)).toEqual([]))
afterAll(() => browser?.close())

async function open(file = 'review.html', context?) {
  const page = await (context ?? (await browser.newContext())).newPage()
  page.on('pageerror', (error) => problems.push(error))
  page.on('console', (message) => problems.push(message.text()))
  page.on(
    'request',
    (request) => /^(file|data|blob):/.test(request.url()) || problems.push(request.url()),
  )
  await page.goto(pathToFileURL(join(home, file)).href)
  return page
}

async function save(page, name) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.keyboard.press('Control+s'),
  ])
  await download.saveAs(join(home, name))
}

/** The page again, with other data, as a later review would write it. */
function variant(name, change) {
  const html = read(home, 'review.html').replace(
    /(?<=type="application\/json">).*?(?=<\/script>)/,
    (json) => JSON.stringify(change(JSON.parse(json))).replaceAll('<', '\\u003c'),
  )
  writeFileSync(join(home, name), html)
  return name
}

const texts = (page, selector) => page.locator(selector).allTextContents()
const mistake = (page) => page.locator('.group', { hasText: 'exactly at the threshold' })
async function groupNote(page) {
  await page.click('#to-3')
  return mistake(page).locator('textarea').first()
}

it('groups by mistake, then by code, largest first', async () => {
  const page = await open()
  expect(await texts(page, '.bar b')).toEqual(['3', '1'])
  await page.locator('.bar').first().click()
  expect(await texts(page, '.group .count')).toEqual(['3', '2'])
  expect(await mistake(page).locator('.names').allTextContents()).toEqual(['adabob', 'cy'])
})

it('works by keyboard, and shows a comment at its line', async () => {
  const page = await open()
  await page.locator('.who').first().focus()
  for (const key of [
    'ArrowDown',
    'End',
    'Home',
    'ArrowRight',
    'ArrowRight',
    'ArrowRight',
    'Enter',
  ]) {
    await page.keyboard.press(key)
  }
  expect(await page.textContent('#detail-title')).toBe('bob')
  expect(await page.textContent('.line[data-line="15"] + .essential')).toMatch(
    /threshold.*expected.*received/,
  )
  expect(await page.textContent('.pane:last-child .in-task >> nth=1')).toContain('>= threshold')
  await page.keyboard.press('j')
  expect(await page.textContent('#detail-title')).toBe('cy')
  await page.keyboard.press('Escape')
  expect(await page.getAttribute(':focus', 'aria-label')).toBe('bob, task 3: fails')
  await page.keyboard.type('/zoe')
  expect(await texts(page, '.who')).toEqual(['Zoë &amp;'])
  await page.click('.who')
  expect(await page.textContent('dialog .essential')).toContain(markup)
  expect(await page.locator('img').count()).toBe(0)
})

it('opens whole workspaces on a grid of students by exercise', async () => {
  writeTree(home, {
    'all/ada/top-scorers/top-scorers.ts': solution(),
    'all/ada/hello-world/hello-world.ts': '',
    'all/bob/top-scorers/top-scorers.ts': solution({ 3: strict }),
  })
  kata(home, 'review', 'all', '--out', 'all.html')
  const page = await open('all.html')
  expect(await texts(page, 'tbody tr')).toEqual(['ada✓✗1 passed', 'bob✗·0 passed'])
  await page.getByRole('link', { name: 'Top Scorers' }).click()
  await expect.poll(() => texts(page, '.bar b')).toEqual(['1'])
})

it('tells unexplained wrong answers apart in the chart', async () => {
  writeTree(home, {
    'odd/ada/top-scorers.ts': solution({ 5: `return 'one'` }),
    'odd/bob/top-scorers.ts': solution({ 5: `return 'two'` }),
  })
  kata(home, 'review', 'odd', '--out', 'odd.html')
  const bars = await texts(await open('odd.html'), '.bar .what')
  expect(bars).toEqual([expect.stringContaining('"one"'), expect.stringContaining('"two"')])
})

it('leaves room for the code on a phone', async () => {
  const viewport = { width: 390, height: 800 }
  const page = await open('review.html', await browser.newContext({ viewport }))
  await page.locator('.who').first().click()
  expect((await page.locator('.pane-body').first().boundingBox()).height).toBeGreaterThan(400)
})

it('shows no task that was not graded', async () => {
  kata(home, 'review', 'class', '--task', '3', '--out', 'one.html')
  const page = await open('one.html')
  expect(await texts(page, 'tbody tr:first-child .cell')).toEqual(['✗'])
})

it('filters', async () => {
  const page = await open()
  await page.selectOption('#filter', 'Passing')
  expect(await texts(page, '.who')).toEqual(['di'])
})

it('keeps notes, and sends each to its own audience, now and later', async () => {
  const page = await open()
  await (await groupNote(page)).fill('mistake')
  await mistake(page).getByText('Add a note on this code').first().click()
  await page.keyboard.type('code')
  await mistake(page).getByRole('button', { name: 'ada' }).click()
  await page.keyboard.type('nada')
  await page.keyboard.press('Escape')
  await mistake(page).getByRole('button', { name: 'cy' }).click()
  await page.keyboard.type('ncy')
  await page.reload()
  expect(await page.textContent('#saved')).toContain('4 unsaved notes')
  await save(page, 'notes.yaml')

  writeTree(home, {
    'late/ada/top-scorers.ts': solution({ 3: strict }),
    'late/cy/top-scorers.ts': solution(),
    'late/ed/top-scorers.ts': solution({ 3: strict }, ['a', 'b', 'c']),
    'late/nada/top-scorers.ts': solution({ 3: strict }),
    'late/zed/top-scorers.ts': solution({ 3: flipped }),
  })
  const { stdout, stderr } = kata(
    home,
    'grade',
    'late',
    '--notes',
    'notes.yaml',
    '--format',
    'json',
  )
  const notes = gradesIn(stdout).map(({ comments }) =>
    comments
      .flatMap(({ kind, message }) => (kind === 'note' ? message : []))
      .toSorted()
      .join(' '),
  )
  expect(notes).toEqual(['ada code mistake', '', 'code mistake', 'code mistake', 'mistake'])
  expect(stderr).toContain('1 note matched no submission')

  kata(home, 'review', 'late', '--notes', 'notes.yaml', '--out', 'late.html')
  const later = await open('late.html')
  await later.getByRole('button', { name: 'cy', exact: true }).click()
  await later.getByText('Move it to this version').click()
  expect(await later.inputValue('dialog textarea')).toBe('cy')
  expect(await later.textContent('#note-count')).toBe('4')
})

it('loses no unsaved note to another tab, a changed file or a moved class', async () => {
  const context = await browser.newContext()
  const [one, two] = [await open('review.html', context), await open('review.html', context)]
  await (await groupNote(one)).fill('typed')
  await two.click('#to-1')
  await two.locator('textarea').first().fill('second tab')
  await expect.poll(() => one.textContent('#note-count')).toBe('2')

  const filed = {
    exercise: 'top-scorers',
    task: 3,
    mistake: 'top-scorers.drops-players-at-threshold',
    note: 'filed',
  }
  const changed = await open(
    variant('changed.html', (data) => ({ ...data, notes: [filed] })),
    context,
  )
  expect(await (await groupNote(changed)).inputValue()).toBe('filed\n\ntyped')

  const moved = await open(
    variant('moved.html', (data) => ({ ...data, id: 'other' })),
    context,
  )
  await Promise.all([moved.waitForEvent('load'), moved.getByText('Add to this review').click()])
  expect(await moved.textContent('#note-count')).toBe('2')
})

it('says so when the browser cannot keep a note, and still saves it', async () => {
  const page = await open()
  await page.evaluate(`Storage.prototype.setItem = () => { throw new Error('full') }; 0`)
  await (await groupNote(page)).fill('precious')
  expect(await page.textContent('#saved')).toContain('save now')
  await save(page, 'rescued.yaml')
  expect(read(home, 'rescued.yaml')).toContain('precious')
})

it('draws only a part of 1,000 submissions, and finds the last', async () => {
  const copy = (entries, at) => ({ ...entries[at % 5], student: `s${at}` })
  const page = await open(
    variant('large.html', (data) => ({
      ...data,
      entries: Array.from({ length: 1000 }, (_, at) => copy(data.entries, at)),
    })),
  )
  expect(await page.locator('.who').count()).toBe(100)
  await page.fill('#search', 's999')
  expect(await texts(page, '.who')).toEqual(['s999'])
})

it.each(['light', 'dark'])('has no fault of accessibility in %s', async (colorScheme) => {
  const page = await open('review.html', await browser.newContext({ colorScheme }))
  await page.evaluate(axe.source)
  const faults = () =>
    page.evaluate(
      'axe.run().then(({ violations }) => violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`))',
    )
  expect(await faults()).toEqual([])
  await groupNote(page)
  expect(await faults()).toEqual([])
  await mistake(page).locator('.chip').first().click()
  expect(await faults()).toEqual([])
})
