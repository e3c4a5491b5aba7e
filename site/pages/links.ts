import { dirname, join, posix, resolve } from 'node:path'
import { packageRoot } from '../../track/package.ts'
import type { Track } from '../../track/track.ts'

export const conceptPath = (slug: string): string => `concepts/${slug}.html`
export const exercisePath = (slug: string): string => `exercises/${slug}.html`

/** `Dict.get` is in the group `Dict`. `pipe` and `todo` stand alone, and share a page. */
export function groupOf(name: string): string {
  return name.includes('.') ? name.split('.')[0] : 'pipe and todo'
}

export function groupPath(group: string): string {
  return `library/${group.replace(/\B(?=[A-Z])| /g, '-').toLowerCase()}.html`
}

export function functionPath(name: string): string {
  return `${groupPath(groupOf(name))}#${name}`
}

/** The way from a page up to the top of the site. Every link is relative, so any base path works. */
export function rootFrom(page: string): string {
  return '../'.repeat(page.split(posix.sep).length - 1)
}

export interface Links {
  /** The page that a link in a Markdown file means, if the site has one. */
  pageFor(href: string, file: string): string | undefined
  /** The place in the reference for a name such as `Dict.get`. */
  referenceFor(code: string): string | undefined
}

export function siteLinks(track: Track, functions: readonly string[]): Links {
  const pages = new Map([
    [join(packageRoot, 'docs', 'example.md'), 'example.html'],
    [join(packageRoot, 'docs', 'library.md'), 'library/index.html'],
  ])
  for (const { slug, folder } of track.concepts) {
    for (const file of ['', 'about.md', 'introduction.md']) {
      pages.set(join(folder, file), conceptPath(slug))
    }
  }
  for (const { slug, folder } of track.exercises) {
    for (const file of ['', '.docs/instructions.md'])
      pages.set(join(folder, file), exercisePath(slug))
  }
  return {
    pageFor(href, file) {
      // Exercism writes `concept:track/slug` and `exercise:track/slug`.
      const [, kind, slug] = /^(concept|exercise):[^/]+\/(.+)/.exec(href) ?? []
      const entries = kind === 'concept' ? track.concepts : track.exercises
      if (kind) return pages.get(entries.find((entry) => entry.slug === slug)?.folder ?? '')
      const [path, fragment] = href.split('#')
      const page = pages.get(resolve(dirname(file), path))
      return page && fragment ? `${page}#${fragment}` : page
    },
    referenceFor: (code) => (functions.includes(code) ? functionPath(code) : undefined),
  }
}
