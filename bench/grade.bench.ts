// One cold `kata grade` beside the baseline, and the quick commands beside bare Node. Interleaved.
import { join } from 'node:path'
import {
  baselineProject,
  kata,
  median,
  rightSolution,
  scratchFolder,
  timeBaseline,
  timeNode,
} from './baseline.ts'

const rounds = 15
const leastRatio = 2.5
const mostStartupMs = 60

const project = baselineProject()
const solutions = {
  right: rightSolution,
  wrong: rightSolution.replace('>= threshold', '> threshold'),
}

for (const [name, solution] of Object.entries(solutions)) {
  const pairs = Array.from({ length: rounds }, () => {
    const baseline = timeBaseline(project, solution)
    const ours = timeNode([kata, 'grade', 'top-scorers.ts'], project)
    if ([baseline, ours].some(({ passed }) => passed !== (name === 'right')))
      throw new Error(`The ${name} solution got the other verdict.`)
    return { baseline: baseline.ms, ours: ours.ms }
  })
  const [baseline, ours] = [
    median(pairs.map((pair) => pair.baseline)),
    median(pairs.map((pair) => pair.ours)),
  ]
  const ratio = baseline / ours
  console.log(
    `${name} solution: kata grade ${ours.toFixed(0)} ms, tsc and vitest ${baseline.toFixed(0)} ms: ${ratio.toFixed(1)} times faster (at least ${leastRatio})`,
  )
  if (ratio < leastRatio) process.exitCode = 1
}

const workspace = join(scratchFolder(), 'katas')
timeNode([kata, 'init', workspace], project)
for (const command of ['--help', 'list']) {
  const gaps = Array.from({ length: rounds * 2 }, () => {
    const ours = timeNode([kata, command], workspace)
    if (!ours.passed) throw new Error(`kata ${command} failed.`)
    return ours.ms - timeNode(['--eval', ''], workspace).ms
  })
  console.log(
    `kata ${command}: ${median(gaps).toFixed(0)} ms more than bare Node (at most ${mostStartupMs})`,
  )
  if (median(gaps) > mostStartupMs) process.exitCode = 1
}
