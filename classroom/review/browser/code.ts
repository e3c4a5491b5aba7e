import { classHighlighter, highlightCode } from '@lezer/highlight'
import { parser } from '@lezer/javascript'
import { plainText } from '../../../test-runner/report/plain-text.ts'
import type { Entry, Spans } from '../data.ts'
import { taskOf } from '../groups.ts'
import { h, type Child } from './dom.ts'

const typescript = parser.configure({ dialect: 'ts' })

/** Past these, colours and further lines would make the page hang. */
const maxColoured = 100_000
const maxLines = 5000

function highlight(source: string): Child[][] {
  const text = plainText(source.trimEnd())
  if (text.length > maxColoured) return text.split('\n').map((line) => [line])
  const lines: Child[][] = [[]]
  highlightCode(
    text,
    typescript.parse(text),
    classHighlighter,
    (code, classes) => lines.at(-1)?.push(classes ? h('span', { class: classes }, code) : code),
    () => lines.push([]),
  )
  return lines
}

const solutionOf = ({ files }: Entry): string => Object.values(files)[0] ?? ''

/** The source of a task's functions and their helpers. */
export function taskSource(entry: Entry, task: number | undefined): string {
  const spans = taskOf(entry, task)?.spans ?? []
  return spans.map((span) => solutionOf(entry).slice(...span)).join('\n\n')
}

/** The start of some code, highlighted. */
export function snippet(source: string): HTMLElement {
  const lines = highlight(source.slice(0, 4000))
  const shown = lines.slice(0, 24).map((line) => [line, '\n'])
  return h('pre', { class: 'code snippet' }, shown, lines.length > 24 && '…')
}

/** A whole file with line numbers. Lines in `spans` are marked, and `below` adds to a line. */
export function listing(
  source: string,
  spans: Spans,
  below: (line: number) => HTMLElement[] = () => [],
): HTMLElement {
  const lineAt = (offset: number): number => source.slice(0, offset).split('\n').length
  const marked = spans.slice(0, 100).map(([start, end]) => [lineAt(start), lineAt(end)] as const)
  const lines = highlight(source)
  const rows = lines.slice(0, maxLines).map((content, index) => {
    const number = index + 1
    const inTask = marked.some(([first, last]) => number >= first && number <= last)
    const classes = inTask ? 'line in-task' : 'line'
    return [
      h('div', { class: classes, 'data-line': number }, h('code', {}, content)),
      below(number),
    ]
  })
  const cut = lines.length > maxLines && h('p', {}, `${lines.length - maxLines} more lines`)
  return h('div', { class: 'code listing' }, rows, cut)
}

/** Whether `listing` shows that line. */
export function isListed(source: string, line: number): boolean {
  return line <= Math.min(maxLines, source.trimEnd().split('\n').length)
}
