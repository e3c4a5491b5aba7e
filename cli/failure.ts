import { CommanderError, type Command } from 'commander'
import { plainText } from '../test-runner/report/plain-text.ts'
import { nearest, TrackError, UsageError } from '../track/errors.ts'

function explain(command: Command, error: CommanderError): string {
  const [first, second] = [...error.message.matchAll(/'([^']*)'/g)].map((match) => match[1] ?? '')
  const options = [...command.options, ...(command.parent?.options ?? [])]
  if (error.code === 'commander.unknownOption' && first) {
    const flags = [...options.flatMap(({ long }) => long ?? []), '--help']
    return `There is no option ${first}: did you mean ${nearest(first.replace(/=.*/, ''), flags)}?`
  }
  if (error.code === 'commander.unknownCommand' && first) {
    const names = command.commands.map((each) => each.name())
    return `There is no command "${first}": did you mean ${nearest(first, names)}?`
  }
  const option = options.find(({ flags }) => flags === first)
  if (option?.argChoices && second !== undefined) {
    return `There is no ${option.long} "${second}": did you mean ${nearest(second, option.argChoices)}?`
  }
  const text = error.message.replace(/^error: (.)/, (_, letter: string) => letter.toUpperCase())
  if (error.code === 'commander.invalidArgument')
    return text.replace(/ is invalid\. G/, ' is invalid: g')
  return `${text.replace(/\.$/, '')}: see kata ${command.parent ? `${command.name()} ` : ''}--help.`
}

/** Turns Commander's complaint into one sentence of ours. Help and the version pass through. */
export function usageFailure(command: Command, error: CommanderError): never {
  if (error.exitCode === 0 || error.code === 'commander.help') throw error
  throw new UsageError(explain(command, error))
}

/** Prints why a command stopped, and sets the exit code: 2 for wrong usage, 3 for our fault. */
export function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2
    return
  }
  const message = error instanceof Error ? error.message : String(error)
  if (error instanceof UsageError) {
    console.error(plainText(message))
  } else if (error instanceof TrackError) {
    console.error(
      plainText(`${message}\nThe track is at fault, not the solution. Run kata check on it.`),
    )
  } else {
    console.error(plainText(`Katafold failed, through no fault of the solution: ${message}`))
  }
  process.exitCode = error instanceof UsageError ? 2 : 3
}

/** A reader such as `head` may stop reading, which is no fault. */
export function ignoreClosedPipe(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') fail(error)
  })
}
