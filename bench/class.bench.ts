// `kata grade` on a class, beside tsc and Vitest for each submission, and at ten times the size.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { sampleClass, writeTree } from '../classroom/fixtures/sample-class.ts'
import type { Grade } from '../test-runner/grade.ts'
import { baselineProject, kata, scratchFolder, timeBaseline } from './baseline.ts'

const small = 300
const large = 3000
/** The baseline takes about a second a submission, so it runs on an even sample of the class. */
const sampled = 20
const leastRatio = 20
const mostTimeGrowth = 1.25
const mostMemoryGrowth = 1.25

interface Run {
  readonly ms: number
  /** The peak of the command, its compilers and its sandboxes together. */
  readonly megabytes: number
  readonly passed: readonly boolean[]
}

function residentMegabytes(pid: number | undefined): number {
  const table = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' })
  const rows = table.split('\n').map((line) => line.trim().split(/\s+/).map(Number))
  const ours = rows.filter(([own, parent]) => own === pid || parent === pid)
  return ours.reduce((sum, [, , kilobytes = 0]) => sum + kilobytes / 1024, 0)
}

async function gradeClass(size: number): Promise<Run> {
  const cwd = scratchFolder()
  writeTree(join(cwd, 'class'), sampleClass(size))
  const start = performance.now()
  const args = [kata, 'grade', 'class', '--format', 'json', '--out', 'grades.jsonl']
  const child = spawn(process.execPath, args, { cwd, stdio: 'ignore' })
  let megabytes = 0
  const sampler = setInterval(() => {
    megabytes = Math.max(megabytes, residentMegabytes(child.pid))
  }, 500)
  await once(child, 'exit')
  const ms = performance.now() - start
  clearInterval(sampler)

  const lines = readFileSync(join(cwd, 'grades.jsonl'), 'utf8').trim().split('\n')
  if (lines.length !== size) throw new Error(`Only ${lines.length} of ${size} were graded.`)
  const passed = lines.map((line) => (JSON.parse(line) as Grade).verdict === 'pass')
  const share = passed.filter(Boolean).length
  console.log(
    `${size} submissions, ${share} right: ${(ms / 1000).toFixed(1)} s, ${megabytes.toFixed(0)} MB at most`,
  )
  return { ms, megabytes, passed }
}

function check(label: string, value: number, bound: string, met: boolean): void {
  console.log(`${label}: ${value.toFixed(2)} times (${bound})`)
  if (!met) process.exitCode = 1
}

console.log(`${availableParallelism()} cores. The baseline runs one submission at a time.`)
const first = await gradeClass(small)

const project = baselineProject()
const baselineMs = Object.values(sampleClass(small)).reduce((sum, solution, index) => {
  if (index % (small / sampled) !== 0) return sum
  const { ms, passed } = timeBaseline(project, solution)
  if (passed !== first.passed[index]) throw new Error(`The verdicts on submission ${index} differ.`)
  return sum + ms / sampled
}, 0)
console.log(`tsc and vitest: ${baselineMs.toFixed(0)} ms each, over ${sampled} of those`)
const ratio = baselineMs / (first.ms / small)
check('Throughput', ratio, `at least ${leastRatio}`, ratio >= leastRatio)

const second = await gradeClass(large)
const time = second.ms / large / (first.ms / small)
const memory = second.megabytes / first.megabytes
check(`Time for each, at ${large}`, time, `at most ${mostTimeGrowth}`, time <= mostTimeGrowth)
check(`Memory, at ${large}`, memory, `at most ${mostMemoryGrowth}`, memory <= mostMemoryGrowth)
