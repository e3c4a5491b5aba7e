// From a save to the answer on top-scorers: `kata watch` beside `vitest --watch`, both warm.
import { execFileSync, spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { packageRoot } from '../track/package.ts'
import { kata as bin, median, rightSolution as right, scratchFolder } from './baseline.ts'

const rounds = 10
const target = 3
const home = scratchFolder()
const saves = {
  right: { text: right, kata: /7 of 7 tasks[^]*\. Edit/, vitest: /Waiting for file changes/ },
  wrong: {
    text: right.replace('count >= threshold', 'count < threshold'),
    kata: /6 of 7 tasks[^]*\. Edit/,
    vitest: /Tests failed\. Watching/,
  },
}

interface Watcher {
  readonly child: ChildProcess
  /** Saves `text`, if given, and returns the milliseconds until `answer` is printed. */
  time(answer: RegExp, text?: string): Promise<number>
}

function startWatcher(name: string, args: string[]): Watcher {
  const cwd = join(home, name)
  const file = join(cwd, 'top-scorers', 'top-scorers.ts')
  execFileSync(process.execPath, [bin, 'init', cwd])
  writeFileSync(file, right)
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, NO_COLOR: '1' } })
  let output = ''
  child.stdout.on('data', (chunk) => (output += chunk))
  child.stderr.resume()
  return {
    child,
    async time(answer, text) {
      const start = performance.now()
      if (text !== undefined) {
        output = ''
        writeFileSync(file, text)
      }
      const signal = AbortSignal.timeout(60_000)
      while (!answer.test(output)) await once(child.stdout, 'data', { signal })
      return performance.now() - start
    },
  }
}

const vitest = join(packageRoot, 'node_modules', 'vitest', 'vitest.mjs')
const watchers = {
  kata: startWatcher('kata', [bin, 'watch', 'top-scorers']),
  vitest: startWatcher('vitest', [vitest, '--watch', 'top-scorers']),
}
const tools = ['kata', 'vitest'] as const
try {
  for (const tool of tools) await watchers[tool].time(saves.right[tool])
  const times = { wrong: { kata: [], vitest: [] }, right: { kata: [], vitest: [] } } as Record<
    keyof typeof saves,
    Record<(typeof tools)[number], number[]>
  >
  for (let round = 0; round < rounds; round++) {
    for (const kind of ['wrong', 'right'] as const) {
      for (const tool of tools) {
        // Each tool finishes its own housekeeping before the other is timed.
        await sleep(400)
        const text = `${saves[kind].text}// save ${round}\n`
        times[kind][tool].push(await watchers[tool].time(saves[kind][tool], text))
      }
    }
  }
  for (const [kind, each] of Object.entries(times)) {
    const [ours, theirs] = [median(each.kata), median(each.vitest)]
    console.log(
      `A ${kind} answer: kata watch ${ours.toFixed(0)} ms, vitest --watch ${theirs.toFixed(0)} ms: ` +
        `${(theirs / ours).toFixed(1)} times faster (target ${target}; medians of ${rounds} saves)`,
    )
    if (theirs / ours < target) process.exitCode = 1
  }
} finally {
  const exits = tools.map((tool) => once(watchers[tool].child, 'exit'))
  for (const tool of tools) watchers[tool].child.kill()
  await Promise.all(exits)
}
