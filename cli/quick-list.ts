// `kata list`, as bin/kata.js starts it when there is nothing to parse. It is bundled by itself,
// since Commander and the chunks that other commands share take longer to load than it runs.
import { fail, ignoreClosedPipe } from './failure.ts'
import { run } from './list.ts'

ignoreClosedPipe()
run({ json: process.argv.includes('--json') }).catch(fail)
