import picocolors from 'picocolors'
import type { Comment, Grade, TaskResult } from '../grade.ts'
import type { Display } from './display.ts'
import { plainText } from './plain-text.ts'
import { terminalMarkdown } from './terminal-markdown.ts'
import { printedOutput } from './text-output.ts'
import template from './text.hbs'
import { indent, visibleLength, wrap } from './wrap.ts'

export interface TextOptions extends Display {
  /** Show every comment, not only the weightiest. */
  readonly all?: boolean | undefined
  /** The screen has a key for hints, so the command need not be named. */
  readonly hintKey?: boolean | undefined
}

type Paint = ReturnType<typeof picocolors.createColors>

const mostPoints = 3
const mostPraise = 2

const oneLine = (text: string): string => plainText(text).replaceAll('\n', '\\n')

function heading({ exercise, verdict, score }: Grade, paint: Paint): string {
  const title = oneLine(exercise).replace(
    /(^|-)(.)/g,
    (_, dash: string, letter: string) => (dash && ' ') + letter.toUpperCase(),
  )
  const tasks = `${score.earned} of ${score.possible} ${score.possible === 1 ? 'task' : 'tasks'}`
  const state =
    verdict === 'error'
      ? paint.red(`${tasks}: no test could run`)
      : verdict === 'pass'
        ? paint.green(tasks)
        : tasks
  return `${paint.bold(title)}  ${state}`
}

/** A line a task. Neighbours that are not started share one. */
function taskLines(tasks: readonly TaskResult[], paint: Paint): string[] {
  const firstOpen = tasks.findIndex(({ status }) => status !== 'pass')
  // The task to begin next is named, even when it has neighbours.
  const grouped = (index: number): boolean => tasks[index]?.status === 'todo' && index !== firstOpen
  return tasks.flatMap(({ id, title, status }, index) => {
    const name = `${id} ${oneLine(title)}`
    if (status === 'pass') return `${paint.green('✓')} ${name}`
    if (status === 'fail') return `${paint.red('✗')} ${name}`
    if (status === 'timeout') return `${paint.red('✗')} ${name}  out of time`
    if (!grouped(index)) return `· ${name}  not started`
    if (grouped(index - 1)) return []
    let last = index
    while (grouped(last + 1)) last++
    return paint.dim(
      last > index ? `· ${id} to ${tasks[last]?.id} not started` : `· ${name}  not started`,
    )
  })
}

/** The mentors' notes, then the first failing task's comments or, if none fails, the advice. */
function weightiest(points: readonly Comment[]): Comment[] {
  const notes = points.filter(({ kind }) => kind === 'note')
  const ours = points.filter(({ kind }) => kind !== 'note')
  const essential = ours.filter(({ type }) => type === 'essential')
  const focus = essential.find(({ task }) => task !== undefined)?.task
  const inFocus = essential.filter(({ task = focus }) => task === focus)
  const knockOn = ours.filter(({ type, kind }) => type === 'informative' && kind === 'mistake')
  const chosen = essential.length > 0 ? [...inFocus, ...knockOn] : ours
  return [...chosen.slice(0, mostPoints), ...notes]
}

function point(comment: Comment, display: Display, paint: Paint): object {
  const { message, file, line, column = 1, excerpt, example, kind, type } = comment
  const [first = '', ...rest] = message.split(/\n\n/)
  const emphasis = type === 'essential' ? paint.bold : String
  const text = emphasis(
    terminalMarkdown(kind === 'note' ? `From your mentor: ${first}` : first, display),
  )
  const where =
    file === undefined ? '' : paint.dim(oneLine(line === undefined ? file : `${file}:${line}`))
  const fits =
    visibleLength(text.split('\n').at(-1) ?? '') + 4 + visibleLength(where) <= display.width
  const headline = where ? text + (fits ? '    ' : '\n') + where : text
  // A task that fails because of another needs no evidence of its own.
  if (kind === 'mistake' && type === 'informative') return { headline }

  const code = excerpt?.trimStart() ?? ''
  const offset = column - 1 - ((excerpt?.length ?? 0) - code.length)
  const marked = kind === 'compile' && offset >= 0 && offset <= code.length
  return {
    headline,
    code: code && `${paint.dim(`${line} │`)} ${oneLine(code).replaceAll('\t', ' ')}`,
    marker:
      marked &&
      ' '.repeat(`${line} │ `.length + oneLine(code.slice(0, offset)).length) + paint.red('^'),
    example: example && {
      call: oneLine(example.call),
      expected: paint.green(oneLine(example.expected)),
      received: paint.red(oneLine(example.received)),
    },
    advice: indent(
      terminalMarkdown(rest.join('\n\n'), { ...display, width: display.width - 2 }),
      '  ',
    ),
  }
}

/** A Grade as the student reads it in a terminal. */
export function renderText(grade: Grade, options: TextOptions): string {
  const { all = false, color, width } = options
  const paint = picocolors.createColors(color)
  const praise = grade.comments.filter(
    ({ type, kind }) => type === 'celebratory' && kind !== 'note',
  )
  const points = grade.comments.filter((comment) => !praise.includes(comment))
  const shown = all ? points : weightiest(points)
  const printed = printedOutput(grade, all)
  const shownPrinted = all ? printed : printed.slice(0, 6)

  const more = points.length - shown.length
  const footer = [
    more > 0 && `${more} more ${more === 1 ? 'comment' : 'comments'}: kata grade --all`,
    printed.length > shownPrinted.length && 'More was printed: kata grade --all',
    grade.verdict === 'fail' && !options.hintKey && 'Stuck? kata hint',
  ]
  return template({
    heading: heading(grade, paint),
    tasks: grade.verdict === 'error' ? [] : taskLines(grade.tasks, paint),
    praise: (all ? praise : praise.slice(-mostPraise)).map(({ message }) =>
      terminalMarkdown(message, options),
    ),
    points: shown.map((comment) => point(comment, options, paint)),
    printed: shownPrinted.map(({ source, lines }) => ({
      source: paint.dim(oneLine(source)),
      lines: lines.map(plainText),
    })),
    footer: footer.some(Boolean) && paint.dim(wrap(footer.filter(Boolean).join('\n'), width)),
  })
}
