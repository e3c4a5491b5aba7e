import { appendFileSync, writeFileSync } from 'node:fs'
import { relative, resolve, sep } from 'node:path'
import { gradeLine, summaryReport } from '../classroom/summary.ts'
import type { Grade } from '../test-runner/grade.ts'
import type { Display } from '../test-runner/report/display.ts'
import type { Workflow } from '../test-runner/report/github.ts'
import { plainText } from '../test-runner/report/plain-text.ts'
import type { Report, Roster, Ungraded } from '../test-runner/report/report.ts'
import { renderText } from '../test-runner/report/text.ts'
import { display } from './display.ts'
import type { FormatFlags } from './flags.ts'
import { prepareOutput, writing } from './output-file.ts'

export interface Printer {
  add(result: Grade | Ungraded): void
  end(): void
}

const workflow: Workflow = {
  locate: (path) =>
    relative(process.env.GITHUB_WORKSPACE || '.', resolve(path)).replaceAll(sep, '/'),
  summarise(markdown) {
    const file = process.env.GITHUB_STEP_SUMMARY
    if (file) writing(file, () => appendFileSync(file, markdown))
  },
}

/** One submission in full; many as a line each, or with `all` in full, and then the table. */
function textReport({ students }: Roster, shown: Display, all = false): Report {
  if (students.size === 1) return { add: (grade) => renderText(grade, { ...shown, all }) }
  const summary = summaryReport(shown)
  return {
    ...summary,
    add(grade) {
      summary.add(grade)
      if (!all) return gradeLine(grade, shown)
      const title = `── ${plainText(grade.submission).replaceAll('\n', ' ')}`
      return `${title}\n${renderText(grade, { ...shown, all })}\n`
    },
  }
}

async function reportOf({ format, out, all }: FormatFlags, roster: Roster): Promise<Report> {
  switch (format) {
    case 'text':
      return textReport(roster, out === undefined ? display() : { color: false, width: 100 }, all)
    case 'json':
      return { add: (grade) => `${JSON.stringify(grade)}\n` }
    case 'junit':
      return (await import('../test-runner/report/junit.ts')).junitReport()
    case 'csv':
      return (await import('../test-runner/report/csv.ts')).csvReport(roster)
    case 'markdown':
      return (await import('../test-runner/report/markdown.ts')).markdownReport(roster)
    case 'github':
      return (await import('../test-runner/report/github.ts')).githubReport(roster, workflow)
    case 'gradescope':
      return (await import('../test-runner/report/gradescope.ts')).gradescopeReport()
  }
}

/** An earlier report stays until there is something to put in its place. */
function fileWriter(path: string): (text: string) => void {
  let flag = 'w'
  return (text) => {
    writing(path, () => writeFileSync(path, text, { flag }))
    flag = 'a'
  }
}

function printerOf(report: Report, write: (text: string) => void): Printer {
  let start = report.start ?? ''
  const emit = (text: string): void => {
    write(start + text)
    start = ''
  }
  return {
    add(result) {
      const text = 'reason' in result ? report.addUngraded?.(result) : report.add(result)
      if (text) emit(text)
    },
    end: () => emit(report.end?.() ?? ''),
  }
}

const toStdout = (text: string): void => void process.stdout.write(text)

/** Prints only the closing table. */
export function summaryPrinter(): Printer {
  return printerOf(summaryReport(display()), toStdout)
}

/** Prints results as they come. When they go to a file, the terminal gets the closing table. */
export async function openPrinter(
  flags: FormatFlags & { readonly notes?: string },
  roster: Roster,
): Promise<Printer> {
  const report = await reportOf(flags, roster)
  if (flags.out === undefined) return printerOf(report, toStdout)
  prepareOutput(flags.out, [flags.notes, ...roster.students.keys()])
  const printers = [printerOf(report, fileWriter(flags.out)), summaryPrinter()]
  return {
    add: (result) => printers.forEach((printer) => printer.add(result)),
    end: () => printers.forEach((printer) => printer.end()),
  }
}
