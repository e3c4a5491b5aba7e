import { describe, expect, it } from 'vitest'
import { base, eventually, visit } from '../fixtures/reader.ts'
import { placements } from './placements.ts'

const chips = (page, label) =>
  page.locator('.row', { hasText: label }).locator('.chip').allTextContents()

it('draws each demo at both ends of every slider, with its source', async () => {
  const page = await visit('index.html', { reducedMotion: 'reduce' })
  for (const path of placements.keys()) {
    await page.goto(base + path)
    for (const slider of await page.getByRole('slider').all()) {
      for (const key of ['Home', 'End']) {
        await slider.press(key)
        expect(await page.locator('.kit-error').count(), path).toBe(0)
      }
    }
    await page.locator('.kit-stage > :is(.stack, .strip)').waitFor()
    expect(await page.locator('.demo pre').textContent()).toContain('Example.application(view)')
  }
})

describe('the model in the URL', () => {
  it('is reproduced by a link, and by Back and Forward', async () => {
    const page = await visit('concepts/splicing.html?splice-demo.start=-1')
    expect(await chips(page, 'goes')).toEqual(['f'])
    await page.getByLabel('Start').press('ArrowRight')
    expect(await chips(page, 'result')).toEqual([...'XYZcdef'])
    expect(page.url()).toMatch(/\?splice-demo\.start=0$/)
    await page.goBack()
    await eventually(() => chips(page, 'result')).toEqual([...'abcdeXYZ'])
    expect(await page.getByLabel('Start').inputValue()).toBe('-1')
    await page.goForward()
    await eventually(() => chips(page, 'goes')).toEqual(['a', 'b'])
  })

  it('takes one step of history for a whole word', async () => {
    const page = await visit('concepts/splicing.html')
    await page.getByLabel('Insert').fill('a')
    await page.waitForURL(/insert=a$/)
    await page.keyboard.type('b')
    await page.waitForURL(/insert=ab$/)
    await page.goBack()
    await eventually(() => chips(page, 'comes')).toEqual([...'XYZ'])
  })

  it('falls back where it is damaged, and keeps its values as text', async () => {
    const markup = '<img/src=x/onerror=alert(1)>'
    const query = `splice-demo.start=1e9&splice-demo.insert=${encodeURIComponent(markup)}&%`
    const page = await visit(`concepts/splicing.html?${query}`)
    expect(await chips(page, 'result')).toEqual(['a', 'b', markup, 'e', 'f'])
  })

  it('follows tabs, which the arrow keys move between', async () => {
    const page = await visit('concepts/ordering.html')
    await page.getByRole('tab', { selected: true }).press('ArrowLeft')
    await page.reload()
    expect(await page.getByRole('tab', { selected: true }).textContent()).toBe('As tuples')
    expect(await chips(page, 'Dict.keys')).toEqual(['[1, 2]', '[1, 9]', '[1, 10]', '[2, 0]'])
  })
})

it('shows loading, then an error, then the bars after a retry', async () => {
  const page = await visit('index.html', { expected: /503/ })
  const held = new Promise((resolve) => void page.route('**/posts.json', resolve, { times: 1 }))
  await page.goto(`${base}concepts/grouping.html?tags-demo.colour=%23ff0000`)
  await page.getByText('Loading…').waitFor()
  await (await held).fulfill({ status: 503 })
  expect(await page.getByRole('alert').textContent()).toContain('fault of its own (503)')
  await page.getByRole('button', { name: 'Try again' }).click()
  expect(await page.locator('.row').first().textContent()).toBe('typescript10')
  expect(await page.locator('.bar').first().getAttribute('style')).toContain('rgb(255, 0, 0)')
  await page.getByLabel('Data file').selectOption('cut-short.txt')
  expect(await page.getByRole('alert').textContent()).toContain('damaged')
})

it('marks one path of the tree as new', async () => {
  const page = await visit('concepts/structural-sharing.html')
  expect(await page.locator('g.made').count()).toBe(3)
  expect(await page.locator('g.shared').count()).toBeGreaterThan(30)
})

it.each([
  ['no-preference', true],
  ['reduce', false],
])('with the motion preference %s, animating is %s', async (reducedMotion, animates) => {
  const page = await visit('example.html', { reducedMotion })
  await page.clock.install()
  await page.clock.pauseAt(Date.now() + 600_000)
  const swatches = () => page.locator('.strip span').count()
  await page.getByLabel('Number of colours').press('End')
  await page.clock.runFor(100)
  const midway = await swatches()
  expect(midway > 12 && midway < 100).toBe(animates)
  await page.clock.runFor(400)
  expect(await swatches()).toBe(100)
})
