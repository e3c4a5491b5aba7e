// Declares the commands. Each one's code is in its own file, loaded only when it runs.
import { Command, Option } from 'commander'
import { version } from '../package.json'
import { seconds, shard, wholeNumber } from './arguments.ts'
import { fail, ignoreClosedPipe, usageFailure } from './failure.ts'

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
  'init <dir>',
  'write a workspace of exercises',
  'kata init my-katas',
  () => import('./init.ts'),
)

command(
  'watch [exercise]',
  'grade on every save',
  'kata watch top-scorers',
  () => import('./watch.ts'),
).option('--poll', 'look for saves often, on a drive that sends no file events')

command(
  'list',
  'show your progress and what to do next',
  'kata list',
  () => import('./list.ts'),
).option('--json', 'print JSON')

command(
  'hint [exercise]',
  'give one more hint for the task that is failing',
  'kata hint combineGames',
  () => import('./hint.ts'),
)

command(
  'learn [topic]',
  'explain a concept or a function',
  'kata learn Dict.update',
  () => import('./learn.ts'),
)

command(
  'try [expression...]',
  'evaluate TypeScript with the library in scope, or open a prompt',
  'kata try "Dict.frequencies([1, 2, 1])"',
  () => import('./try.ts'),
)

command(
  'solution [exercise]',
  'show the reference solution with yours',
  'kata solution top-scorers',
  () => import('./solution.ts'),
).option('--yes', 'show it without asking, even before a pass')

command(
  'reset <exercise>',
  'start an exercise again, and keep a backup',
  'kata reset top-scorers',
  () => import('./reset.ts'),
).option('--yes', 'do not ask first')

command(
  'update',
  'bring new exercises and tests, and keep your work',
  'kata update',
  () => import('./update.ts'),
)

function withTimeLimits(added: Command): Command {
  return added
    .option('--test-timeout <seconds>', 'the time limit of one test (default: 2)', seconds)
    .option('--timeout <seconds>', 'the time limit of one submission (default: 15)', seconds)
}

function gradingCommand(...declaration: Parameters<typeof command>): Command {
  const added = command(...declaration)
    .option(
      '--exercise <name>',
      'this exercise alone, or one of its functions; also for files whose names do not say',
    )
    .option('--task <n>', 'grade this task alone', wholeNumber(1))
    .option('--seed <n>', 'seeds the generated inputs and Math.random', wholeNumber(0))
    .option('--notes <file>', "add a mentor's notes to the submissions that they match")
    .option(
      '--jobs <n>',
      'how many to grade at once (default: one a core, up to 8)',
      wholeNumber(1),
    )
  return withTimeLimits(added)
}

function withFormats(added: Command): Command {
  const formats = ['text', 'json', 'junit', 'csv', 'markdown', 'github', 'gradescope']
  return added
    .addOption(new Option('--format <format>', 'how to print').choices(formats).default('text'))
    .option('--out <file>', 'write to this file')
    .option('--all', 'show every comment')
}

withFormats(
  gradingCommand(
    'grade [paths...]',
    'grade solution files, folders or zip archives',
    'kata grade top-scorers.ts --task 3\n  kata grade class.zip --format csv --out grades.csv',
    () => import('./grade.ts'),
  ),
).option('--shard <i/n>', 'grade part i of n, as in 2/4', shard)

gradingCommand(
  'review <paths...>',
  "write a mentor's page for many submissions",
  'kata review class --out review.html --notes notes.yaml',
  () => import('./review.ts'),
).option('--out <file>', 'the page to write', 'review.html')

gradingCommand(
  'feedback <paths...>',
  'write a feedback file for each student',
  'kata feedback class --out feedback --notes notes.yaml',
  () => import('./feedback.ts'),
).option('--out <dir>', 'the folder to write them in', 'feedback')

withFormats(
  command(
    'report <files...>',
    'join Grades saved as JSON, and render them again',
    'kata report shard-1.jsonl shard-2.jsonl --format csv',
    () => import('./report.ts'),
  ),
)

withTimeLimits(
  command(
    'exercism <slug> <in> <out>',
    "act as Exercism's test runner, analyzer and representer",
    'kata exercism top-scorers solution results',
    () => import('./exercism.ts'),
  ),
).option('--own-tests', "run the tests in <in> even if the slug is one of this track's")

command(
  'docs',
  'serve the track as a site with live examples',
  'kata docs --out public',
  () => import('./docs.ts'),
).option('--out <dir>', 'write it to this folder, as a static site')

// Only a bare `kata` gets an action, since with one Commander reports no unknown command.
const isTrackOption = (word: string, at: number, words: string[]): boolean =>
  /^--track(=|$)/.test(word) || words[at - 1] === '--track'
if (process.argv.slice(2).every(isTrackOption)) {
  program.action(async () => {
    process.exitCode = await (await import('./begin.ts')).run(program.opts())
  })
}

command(
  'check [exercise]',
  'for authors: prove a track sound',
  'kata check seat-map --track my-track',
  () => import('./check.ts'),
).option('--fix', 'write generated introductions again')

command(
  'new <slug>',
  'for authors: add an exercise to a track',
  'kata new seat-map --track my-track',
  () => import('./new.ts'),
).option('--concept <slug>', 'make it the exercise that teaches this new concept')

ignoreClosedPipe()
program.exitOverride((error) => usageFailure(program, error))
program.parseAsync().catch(fail)
