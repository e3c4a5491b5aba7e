import axe from 'axe-core'
import { expect, it } from 'vitest'
import { base, eventually, site, visit } from './fixtures/reader.ts'

const phone = { width: 375, height: 700 }

it('shows every page at 375 px, with no error, other origin or sideways scrolling', async () => {
  const page = await visit('index.html', { viewport: phone })
  for (const path of [...site.keys()].filter((name) => name.endsWith('.html'))) {
    await page.goto(base + path)
    const width = await page.evaluate(() => {
      for (const details of document.querySelectorAll('details')) details.open = true
      return document.documentElement.scrollWidth
    })
    expect.soft(width, path).toBe(phone.width)
  }
})

it.each([
  'index.html',
  'concepts/splicing.html',
  'exercises.html',
  'exercises/top-scorers.html',
  'library/maybe.html',
  'example.html',
  'playground.html',
  'search.html?q=merge',
])('has no serious axe finding on %s, light and wide or dark and narrow', async (path) => {
  const page = await visit(path)
  if (path.startsWith('search')) await page.locator('#search-results li').first().waitFor()
  if (path.startsWith('playground')) {
    await page.getByRole('textbox').waitFor()
    await page.getByRole('button', { name: 'Run' }).click()
    await page.locator('.line').first().waitFor()
  }
  await page.evaluate(axe.source)
  const findings = () =>
    page.evaluate(async () => {
      const { violations } = await window.axe.run({ resultTypes: ['violations'], preload: false })
      return violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .map(({ id, nodes }) => `${id}: ${nodes[0].html}`)
    })
  expect(await findings()).toEqual([])
  await page.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' })
  await page.setViewportSize(phone)
  expect(await findings()).toEqual([])
})

it('loads under 100 KB of script on a concept page, and the editor only when asked', async () => {
  const page = await visit('concepts/splicing.html')
  const scriptBytes = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .filter(({ initiatorType }) => initiatorType === 'script')
        .reduce((sum, { decodedBodySize }) => sum + decodedBodySize, 0),
    )
  const before = await scriptBytes()
  expect(before).toBeGreaterThan(0)
  expect(before).toBeLessThan(100_000)
  await page.getByRole('button', { name: 'Edit' }).first().click()
  await eventually(scriptBytes).toBeGreaterThan(before)
})

it('follows the system theme, and remembers another', async () => {
  const page = await visit('index.html', { colorScheme: 'dark' })
  const paper = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor)
  const dark = await paper()
  await page.getByRole('button', { name: 'Dark theme', pressed: true }).click()
  await page.reload()
  expect([dark, await paper()]).toEqual(['rgb(20, 21, 28)', 'rgb(251, 249, 245)'])
})

it('goes from a search to a function by keyboard', async () => {
  const page = await visit('concepts/dicts.html')
  await page.getByRole('searchbox').fill('dict groupby')
  await page.keyboard.press('Enter')
  await page.locator('#search-results li').first().waitFor()
  await page.keyboard.press('Tab')
  await page.keyboard.press('Enter')
  await page.waitForURL(`${base}library/dict.html#Dict.groupBy`)
  expect(await page.locator(':target').textContent()).toBe('Dict.groupBy')
})

it('folds every hint', async () => {
  const page = await visit('exercises/top-scorers.html')
  const shown = () => page.locator('.hints p:visible').count()
  expect(await shown()).toBe(0)
  await page.getByText('Hint 1').first().press('Enter')
  expect(await shown()).toBe(1)
})
