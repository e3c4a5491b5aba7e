import { createInterface } from 'node:readline'
import pc from 'picocolors'
import { widthOf } from '../student/columns.ts'
import { Evaluator, type Answer } from '../student/try/evaluator.ts'
import { readHistory, writeHistory } from '../student/try/history.ts'
import { findWorkspace } from '../student/workspace.ts'
import { plainText } from '../test-runner/report/plain-text.ts'
import { libraryDocs } from '../track/library-docs.ts'
import { display } from './display.ts'
import { isInteractive } from './screen.ts'
import { say } from './workspace.ts'

/** Prints an answer, and says whether it was a success. */
function print(answer: Answer): boolean {
  process.stdout.write(plainText(answer.output))
  if ('error' in answer) {
    console.error(pc.createColors(display(process.stderr).color).red(plainText(answer.error)))
    return false
  }
  const { color, width } = display(process.stdout)
  for (const { name, value, type } of answer.results) {
    const left = plainText(name === undefined ? value : `${name} = ${value}`)
    const right = pc.createColors(color).dim(plainText(`: ${type}`))
    console.log(`${left}${widthOf(left + right) < width ? ' ' : '\n'}${right}`)
  }
  return true
}

function complete(line: string): [string[], string] {
  const word = /[\w.]*$/.exec(line)?.[0] ?? ''
  const names = libraryDocs().map(({ name }) =>
    word.includes('.') ? name : name.replace(/\.\w+/, '.'),
  )
  return [word === '' ? [] : [...new Set(names)].filter((name) => name.startsWith(word)), word]
}

/** Reads entries until the input ends, and says whether all of them succeeded. */
async function converse(evaluator: Evaluator): Promise<boolean> {
  const terminal = isInteractive()
  const root = terminal ? findWorkspace('.') : undefined
  const history = root ? readHistory(root) : []
  const lines = createInterface({
    input: process.stdin,
    output: process.stdin.isTTY ? process.stdout : undefined,
    terminal,
    history,
    historySize: 500,
    completer: complete,
  })
  let pending = ''
  let succeeded = true
  let open = true
  const ask = (): void => {
    lines.setPrompt(pending === '' ? '> ' : '| ')
    if (open) lines.prompt()
  }
  lines.on('close', () => (open = false))
  if (root) lines.on('history', (all) => writeHistory(root, all))
  lines.on('SIGINT', () => {
    if (lines.line === '' && pending === '') return lines.close()
    pending = ''
    lines.write(null, { ctrl: true, name: 'e' })
    lines.write(null, { ctrl: true, name: 'u' })
    ask()
  })

  if (terminal) say('The library is in scope. Tab completes its names, and Ctrl+D leaves.')
  ask()
  for await (const line of lines) {
    if (/^\.?(exit|quit)$/.test(line.trim())) break
    const answer = await evaluator.evaluate(pending + line)
    const waits = 'error' in answer && answer.unfinished
    pending = waits ? `${pending}${line}\n` : ''
    // Pasted lines arrive before their prompts, one of which is left over.
    if (terminal && !waits) process.stdout.write('\r\x1b[K')
    if (!waits) succeeded = print(answer) && succeeded
    ask()
  }
  lines.close()
  if (terminal) console.log()
  return (pending === '' || print(await evaluator.evaluate(pending))) && succeeded
}

export async function run(words: string[]): Promise<number> {
  const evaluator = new Evaluator()
  try {
    if (words.length > 0) return print(await evaluator.evaluate(words.join(' '))) ? 0 : 2
    return (await converse(evaluator)) || process.stdin.isTTY ? 0 : 2
  } finally {
    evaluator.close()
  }
}
