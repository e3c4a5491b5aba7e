// Declares the commands. Each one's code is in its own file, loaded only when it runs.
import { Command, Option } from 'commander'
import { version } from '../package.json'
import { wholeNumber } from './arguments.ts'
import { fail, usageFailure } from './failure.ts'

const program = new Command('kata')
  .description('Learn, teach and grade immutable collections in TypeScript.')
  .version(version)
  .option('--track <dir>', 'use the track in this folder')
  .configureHelp({ showGlobalOptions: true })
  .configureOutput({ outputError: () => undefined })
  .addHelpText('after', '\nExample:\n  kata init my-katas')

/** A command's file exports `run(...arguments, options)`, which returns the exit code. */
type Load = () => Promise<{ run(...args: never[]): Promise<number> }>

function command(usage: string, description: string, example: string, load: Load): Command {
  const added = program.command(usage).description(description)
  return added
    .addHelpText('after', `\nExample:\n  ${example}`)
    .exitOverride((error) => usageFailure(added, error))
    .action(async () => {
      const args = [...added.processedArgs, added.optsWithGlobals()] as never[]
      process.exitCode = await (await load()).run(...args)
    })
}

command(
  'grade [paths...]',
  'grade solution files or folders',
  'kata grade top-scorers.ts --task 3',
  () => import('./grade.ts'),
)
  .option('--exercise <name>', 'the exercise, or one of its functions, where the name does not say')
  .option('--task <n>', 'grade this task alone', wholeNumber(1))
  .option('--seed <n>', 'seeds the generated inputs and Math.random', wholeNumber(0))
  .option('--all', 'show every comment')
  .addOption(
    new Option('--format <format>', 'how to print').choices(['text', 'json']).default('text'),
  )

program.exitOverride((error) => usageFailure(program, error))
program.parseAsync().catch(fail)
