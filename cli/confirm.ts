import { createInterface } from 'node:readline'
import { UsageError } from '../track/errors.ts'

/** Asks a question whose safe answer is no. Without a terminal to ask, it says to add --yes. */
export function confirm(warning: string, question: string): Promise<boolean> {
  if (!process.stdin.isTTY) throw new UsageError(`${warning} Add --yes to go ahead.`)
  const prompt = createInterface({ input: process.stdin, output: process.stderr })
  return new Promise((resolve) => {
    prompt.on('close', () => resolve(false))
    prompt.question(`${warning} ${question} (y/N) `, (answer) => {
      resolve(/^y(es)?$/i.test(answer.trim()))
      prompt.close()
    })
  })
}
