import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { gradeMarkdown, markdownText, ungradedMarkdown } from '../test-runner/report/markdown.ts'
import { digest } from '../track/prebuilt.ts'
import { readText } from '../track/text.ts'
import type { Outcome } from './grade-class.ts'
import { isUntouched } from './summary.ts'

/** A file name for each student that is legal everywhere, and its own even where case is ignored. */
function feedbackNames(students: Iterable<string>): Map<string, string> {
  const taken = new Set<string>()
  const names = new Map<string, string>()
  for (const student of new Set(students)) {
    const legal = student.normalize().replace(/[^\p{L}\p{M}\p{N} _.-]+/gu, '-')
    const short = [...legal.replace(/^[-. ]+|[. ]+$/g, '')].slice(0, 60).join('') || 'student'
    const stem = short.replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '$1_')
    let name = `${stem}.md`
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${stem} (${copy}).md`
    taken.add(name.toLowerCase())
    names.set(student, name)
  }
  return names
}

/** A file's last line vouches for the rest, so that a mentor's edits can be told from our text. */
const sealed = (text: string): string => `${text}\n<!-- katafold ${digest(text)} -->\n`

function isEdited(file: string): boolean {
  if (!existsSync(file)) return false
  const text = readText(file)
  return text !== sealed(text.slice(0, text.lastIndexOf('\n<!-- katafold ')))
}

/** Gathers each student's Grades, and writes them as one Markdown file. */
export class FeedbackFolder {
  readonly #feedback = new Map<string, { sections: string[]; untouched: string[] }>()

  constructor(
    private readonly folder: string,
    private readonly students: ReadonlyMap<string, string>,
  ) {
    mkdirSync(folder, { recursive: true })
  }

  add(outcome: Outcome): void {
    const { submission } = 'grade' in outcome ? outcome.grade : outcome
    const student = this.students.get(submission) ?? submission
    // The file's name alone: the student has no need of the mentor's folders.
    const title = basename(submission)
    const own = this.#feedback.get(student) ?? { sections: [], untouched: [] }
    this.#feedback.set(student, own)
    if (!('grade' in outcome)) own.sections.push(ungradedMarkdown(outcome, title))
    else if (isUntouched(outcome.grade) && outcome.grade.comments.length === 0) {
      own.untouched.push(`- ${markdownText(outcome.grade.exercise)}\n`)
    } else own.sections.push(gradeMarkdown(outcome.grade, title))
  }

  /** Writes every file but those that somebody has edited, which it names. */
  write(): { written: number; edited: string[] } {
    const edited: string[] = []
    for (const [student, name] of feedbackNames(this.students.values())) {
      const own = this.#feedback.get(student)
      const file = join(this.folder, name)
      if (!own) continue
      const rest = own.untouched.length > 0 ? [`## Not started\n\n${own.untouched.join('')}`] : []
      const text = [`# Feedback for ${markdownText(student)}\n`, ...own.sections, ...rest].join(
        '\n',
      )
      if (isEdited(file)) edited.push(file)
      else writeFileSync(file, sealed(text))
    }
    return { written: this.#feedback.size - edited.length, edited }
  }
}
