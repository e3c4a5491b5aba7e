import Handlebars from 'handlebars'

/** A message as YAML holds it: a Handlebars template of Markdown, and the concept to read. */
export interface Wording {
  readonly message: string
  readonly concept?: string | undefined
}

export type Values = Readonly<Record<string, string | number | boolean | undefined>>

const compiled = new Map<string, Handlebars.TemplateDelegate<Values>>()

/** A template is malformed, or needs a value that it is not given. */
export class WordingError extends Error {
  constructor(
    readonly template: string,
    cause: Error,
  ) {
    super(cause.message.replace(/ in \[object Object\].*/, '').split('\n')[0])
  }
}

function fill(message: string, values: Values): string {
  const template =
    compiled.get(message) ?? Handlebars.compile<Values>(message, { noEscape: true, strict: true })
  compiled.set(message, template)
  try {
    return template(
      Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)),
    )
  } catch (error) {
    throw new WordingError(message, error as Error)
  }
}

/** Fills in a message, and adds the concept to read. */
export function word({ message, concept }: Wording, values: Values): string {
  const text = fill(message, values).trim()
  return concept === undefined ? text : `${text}\n\nTo read: \`kata learn ${concept}\``
}

function fenceFor(text: string, shortest: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0)
  return '`'.repeat(Math.max(shortest, longest + 1))
}

/** A student's text as a Markdown code span that it cannot break out of. */
export function codeSpan(text: string): string {
  const line = text.replace(/\s*\n\s*/g, ' ')
  const short = line.length > 200 ? `${line.slice(0, 199)}…` : line || ' '
  const fence = fenceFor(short, 1)
  return fence.length > 1 ? `${fence} ${short} ${fence}` : fence + short + fence
}

/** A student's or the compiler's text as a Markdown code block that it cannot break out of. */
export function codeBlock(text: string): string {
  const short = text.length > 1000 ? `${text.slice(0, 999)}…` : text
  const fence = fenceFor(short, 3)
  return `${fence}text\n${short}\n${fence}`
}
