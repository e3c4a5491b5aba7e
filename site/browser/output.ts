import { element } from '../example/element.ts'
import type { Job, Output } from '../runner/protocol.ts'
import { runInSandbox } from './sandbox.ts'

const signs: Record<Output['kind'], [sign: string, meaning: string]> = {
  log: ['›', 'printed'],
  value: ['→', 'result'],
  agrees: ['✓', 'as the comment says'],
  differs: ['≠', 'not what the comment says'],
  todo: ['…', 'not written yet'],
  error: ['!', 'error'],
}

function line({ kind, text, source, expected }: Output): HTMLElement {
  const [sign, meaning] = signs[kind]
  const aside = (words: string | undefined): HTMLElement[] =>
    words ? [element('small', {}, words.replace(/\s+/g, ' '))] : []
  return element(
    'div',
    { class: `line ${kind}` },
    element('b', { role: 'img', 'aria-label': meaning, title: meaning }, sign),
    ...aside(source),
    element('samp', {}, text),
    ...aside(expected && `The comment says ${expected}`),
  )
}

export interface OutputPane {
  run(...jobs: Job[]): Promise<void>
  /** Ends any run, and shows this text in place of its output. */
  say(text?: string): void
}

export function outputPane(pane: HTMLElement): OutputPane {
  let running: AbortController | undefined
  function say(text?: string): void {
    running?.abort()
    pane.ariaBusy = 'false'
    pane.replaceChildren(...(text ? [element('p', {}, text)] : []))
  }
  async function run(...jobs: Job[]): Promise<void> {
    running?.abort()
    if (!pane.hasChildNodes()) say('Running…')
    const { signal } = (running = new AbortController())
    pane.ariaBusy = 'true'
    const outputs = await runInSandbox(jobs, signal)
    if (signal.aborted) return
    say('It ran, with nothing to show. Put //--> under an expression to see its value.')
    if (outputs.length > 0) pane.replaceChildren(...outputs.map(line))
  }
  return { run, say }
}
