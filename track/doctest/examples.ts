// Finds the code blocks of a document, and joins those that continue one another.
import type { Document, Fault } from './documents.ts'

export interface Line {
  readonly text: string
  /** Its number in the document, from 1. */
  readonly line: number
}

export interface Example {
  readonly document: Document
  readonly lines: Line[]
  /** False for a `ts signature` block, which is only type-checked. */
  readonly runs: boolean
}

interface Fence {
  readonly line: number
  readonly info: string
  readonly lines: Line[]
  closed: boolean
}

/** The text of a source file's doc comments, each line where it was, and the rest left blank. */
function docComments(source: string): string {
  return source
    .split(/(^[ \t]*\/\*\*[^]*?\*\/)/m)
    .map((part, index) =>
      index % 2 === 0
        ? part.replace(/[^\n]/g, '')
        : part.slice(0, -2).replace(/^[ \t]*(\/\*)?\* ?/gm, ''),
    )
    .join('')
}

function fencesIn(markdown: string): Fence[] {
  const fences: Fence[] = []
  let open: { fence: Fence; margin: RegExp; end: RegExp } | undefined
  for (const [index, text] of markdown.split(/\r?\n/).entries()) {
    const line = index + 1
    if (open) {
      const inner = text.replace(open.margin, '')
      open.fence.closed = open.end.test(inner)
      if (open.fence.closed) open = undefined
      else open.fence.lines.push({ text: inner, line })
      continue
    }
    // A block may stand in a list item or a quotation.
    const start = /^((?:[\s>]|[-*+] |\d+[.)] )*)(`{3,}(?!.*`)|~{3,})(.*)$/.exec(text)
    if (!start) continue
    const [, margin, ticks, info] = start
    const fence: Fence = { line, info: info.trim(), lines: [], closed: false }
    fences.push(fence)
    open = {
      fence,
      margin: new RegExp(`^[\\s${margin.includes('>') ? '>' : ''}]{0,${margin.length}}`),
      end: new RegExp(`^ {0,3}${ticks}+\\s*$`),
    }
  }
  return fences
}

export function examplesIn(document: Document): { examples: Example[]; faults: Fault[] } {
  const { file, text } = document
  const examples: Example[] = []
  const faults: Fault[] = []
  const fault = (line: number, message: string): void => void faults.push({ file, line, message })

  for (const fence of fencesIn(file.endsWith('.ts') ? docComments(text) : text)) {
    const { line, info, lines } = fence
    const [language, ...words] = info.split(/\s+/)
    const mode = /^(ts|typescript)$/i.test(language) ? words.join(' ') : 'fragment'
    const marker = lines.find((each) => each.text.includes('//-->'))
    if (!fence.closed) {
      fault(line, 'This code block is never closed.')
    } else if (marker && (mode === 'fragment' || mode === 'signature')) {
      fault(marker.line, 'This //--> is in a block that is not run. Put it in a plain ts block.')
    } else if (mode === 'continued') {
      const earlier = examples.findLast((example) => example.runs)
      if (earlier) earlier.lines.push({ text: ';', line }, ...lines)
      else fault(line, 'There is no ts block before this one to continue. Remove "continued".')
    } else if (mode === '' || mode === 'signature') {
      examples.push({ document, lines, runs: mode === '' })
    } else if (mode !== 'fragment') {
      fault(
        line,
        `"${mode}" is no kind of example. After ts, write continued, signature or fragment.`,
      )
    }
  }
  return { examples, faults }
}
