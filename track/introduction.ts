import { join } from 'node:path'
import { TrackError } from './errors.ts'
import { readTrackFile, type Track } from './track.ts'

const linkDefinition = /^\[[^\]]+\]: .*\n?/gm

/** Applies `change` to the text outside code blocks. */
function inProse(markdown: string, change: (prose: string) => string): string {
  return markdown
    .split(/(^```[^]*?^```)/m)
    .map((part, index) => (index % 2 === 0 ? change(part) : part))
    .join('')
}

/** The introduction that the template in `file` stands for, as Exercism's configlet writes it. */
export function generateIntroduction(track: Track, file: string): string {
  const template = readTrackFile(file)
  const links = new Set<string>()
  const body = template.replace(
    /%\{\s*concept\s*:\s*([\w-]+)\s*\}/g,
    (_, slug: string, offset: number) => {
      const concept = track.concepts.find((each) => each.slug === slug)
      if (!concept) throw new TrackError([{ file, message: `There is no concept ${slug}.` }])
      const page = readTrackFile(join(concept.folder, 'introduction.md')).replace(/^# .*\n/, '')
      const nested = inProse(page, (prose) =>
        prose
          .replace(/^#+ /gm, '#$&')
          .replace(linkDefinition, (definition) => (links.add(definition.trim()), '')),
      )
      const underHeading = /^## /m.test(template.slice(0, offset))
      return `${underHeading ? '' : `## ${concept.name}\n\n`}${nested.trim()}`
    },
  )
  return `${[body.trim(), [...links].join('\n')].join('\n\n').trim()}\n`
}
