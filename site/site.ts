import { readdirSync, readFileSync } from 'node:fs'
import { libraryDocs } from '../track/library-docs.ts'
import { builtFile } from '../track/package.ts'
import type { Track } from '../track/track.ts'
import { placements } from './demos/placements.ts'
import { conceptPage } from './pages/concept.ts'
import { exercisePage } from './pages/exercise.ts'
import layout from './pages/layout.html.hbs'
import { libraryPages } from './pages/library.ts'
import { rootFrom, siteLinks } from './pages/links.ts'
import { overviewPages } from './pages/overview.ts'
import type { Page } from './pages/page.ts'

/** The text of every file of a site, by its path from the top, with `/`. */
export type Site = ReadonlyMap<string, string>

/** Pages that are listed beside one another. */
interface Shelf {
  readonly title: string
  readonly pages: readonly Page[]
}

const areas = [
  { title: 'Concepts', path: 'index.html#concepts', holds: /^concepts\// },
  { title: 'Exercises', path: 'exercises.html', holds: /^exercises[/.]/ },
  { title: 'Library', path: 'library/index.html', holds: /^(library\/|example\.)/ },
  { title: 'Playground', path: 'playground.html', holds: /^playground\./ },
]

function framed(track: Track, page: Page, shelf?: Shelf): [string, string] {
  const html = layout({
    ...page,
    track,
    root: rootFrom(page.path),
    isHome: page.path === 'index.html',
    isSearch: page.path === 'search.html',
    hasDemo: placements.has(page.path),
    areas: areas.map((area) => ({ ...area, current: area.holds.test(page.path) })),
    neighbours: shelf && {
      title: shelf.title,
      pages: shelf.pages.map((each) => ({ ...each, current: each === page })),
    },
  })
  return [page.path, html]
}

function builtFolder(folder: string): [name: string, text: string][] {
  const names = readdirSync(builtFile('site', folder)).sort()
  return names.map((name) => [name, readFileSync(builtFile('site', folder, name), 'utf8')])
}

/** A script for `loadPart` in browser/parts.ts. */
function part(name: string, value: unknown): [string, string] {
  return [`assets/${name}.js`, `var katafold_${name} = ${JSON.stringify(value)}\n`]
}

export async function renderSite(whole: Track): Promise<Site> {
  const published = whole.exercises.filter(({ status }) => status === 'active' || status === 'beta')
  const track = { ...whole, exercises: published }
  const functions = libraryDocs()
  const links = siteLinks(
    track,
    functions.map(({ name }) => name),
  )
  const exercises = (kind: string): Promise<Page[]> =>
    Promise.all(
      published
        .filter((entry) => entry.kind === kind)
        .map((entry) => exercisePage(track, entry, links)),
    )
  const shelves: Shelf[] = [
    { title: 'Concepts', pages: track.concepts.map((each) => conceptPage(track, each, links)) },
    { title: 'Library', pages: libraryPages(functions, links) },
    { title: 'Concept exercises', pages: await exercises('concept') },
    { title: 'Practice', pages: await exercises('practice') },
  ]
  const entries = shelves.flatMap(({ pages }) => pages.flatMap((page) => page.entries ?? []))
  const data = builtFolder('data')
  return new Map([
    ...overviewPages(track).map((page) => framed(track, page)),
    ...shelves.flatMap((shelf) => shelf.pages.map((page) => framed(track, page, shelf))),
    ['sandbox.html', readFileSync(builtFile('site', 'sandbox.html'), 'utf8')],
    ...builtFolder('assets').map(([name, text]) => [`assets/${name}`, text] as const),
    ...data.map(([name, text]) => [`data/${name}`, text] as const),
    part('data', Object.fromEntries(data)),
    part('search', entries),
  ])
}
