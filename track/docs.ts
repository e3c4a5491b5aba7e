import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { readTrackFile, type ExerciseEntry } from './track.ts'

/** An exercise's Markdown. A page that it lacks is `''`. */
export interface ExerciseDocs {
  readonly introduction: string
  readonly instructions: string
  readonly hints: string
}

export interface HintSection {
  /** `undefined` under `## General`. */
  readonly task: number | undefined
  readonly heading: string
  readonly hints: readonly string[]
}

export function readDocs({ folder }: ExerciseEntry): ExerciseDocs {
  const optional = (name: string): string => {
    const file = join(folder, '.docs', name)
    return existsSync(file) ? readTrackFile(file) : ''
  }
  const appended = (page: string, name: string): string =>
    page + optional(`${name}.append.md`).replace(/^# .*\n/, '')
  return {
    introduction: appended(optional('introduction.md'), 'introduction'),
    instructions: appended(readTrackFile(join(folder, '.docs', 'instructions.md')), 'instructions'),
    hints: optional('hints.md'),
  }
}

/** The sections of a hints.md, each with its bullets as Markdown. */
export function parseHints(markdown: string): HintSection[] {
  return markdown
    .split(/^## /m)
    .slice(1)
    .map((section) => {
      const [heading = '', ...body] = section.split('\n')
      const number = /^(\d+)\./.exec(heading)?.[1]
      const bullets = body
        .join('\n')
        .split(/^[-*] /m)
        .slice(1)
      return {
        task: number === undefined ? undefined : Number(number),
        heading: heading.trim(),
        hints: bullets.map((bullet) => bullet.replace(/^ {2}/gm, '').trim()),
      }
    })
}
