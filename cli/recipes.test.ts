// Runs the commands of docs/ci.md and action.yml, as each service would.
import { spawnSync } from 'node:child_process'
import { chmodSync, mkdirSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { parse } from 'yaml'
import { bin, documented, folderOf, read } from '../classroom/fixtures/run.ts'
import { solution } from '../classroom/fixtures/sample-class.ts'
import { packageRoot } from '../track/package.ts'

const wrong = solution({ 3: 'return Dict.filter($g, ($n) => $n > threshold)' })
const action = parse(read(packageRoot, 'action.yml'))
const tools = folderOf({ kata: `#!/bin/sh\nexec node "${bin}" "$@"\n` })
chmodSync(join(tools, 'kata'), 0o755)

function bash(cwd, script, variables = {}, flags = ['-eo', 'pipefail']) {
  const env = {
    ...process.env,
    PATH: tools + delimiter + process.env.PATH,
    GITHUB_ACTION_PATH: packageRoot,
    GITHUB_WORKSPACE: cwd,
    GITHUB_OUTPUT: join(cwd, '.output'),
    GITHUB_STEP_SUMMARY: join(cwd, '.summary'),
    ...variables,
  }
  return spawnSync('bash', [...flags, '-c', script], { cwd, env, encoding: 'utf8' })
}

function runAction(cwd, { steps }, shard) {
  const given = steps.find(({ uses }) => uses?.startsWith('OWNER/katafold')).with
  expect(Object.keys(action.inputs)).toEqual(expect.arrayContaining(Object.keys(given)))
  const input = (_, name) =>
    (given[name] ?? action.inputs[name].default).replace('${{ matrix.shard }}', shard)
  // The step before this one is the build, which the test run has made already.
  const { run, env } = action.runs.steps.find(({ id }) => id === 'grade')
  const variables = Object.entries(env).map(([name, value]) => [
    name,
    value.replace(/\$\{\{ inputs\.(\S+) \}\}/, input),
  ])
  return bash(cwd, run, Object.fromEntries(variables))
}

describe.skipIf(process.platform === 'win32')('the recipe for', () => {
  it('one student on GitHub annotates the line and fails the step', () => {
    const cwd = folderOf({ 'top-scorers/top-scorers.ts': wrong })
    const { jobs } = parse(documented('ci.md', '.github/workflows/kata.yml'))
    expect(runAction(cwd, jobs.grade)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('::error file=top-scorers/top-scorers.ts,line=14,'),
    })
    expect(read(cwd, '.summary')).toContain('6 of 7')
    expect(read(cwd, '.output')).toBe('passed=false\n')
  })

  it('a sharded class on GitHub gives one gradebook', () => {
    const cwd = folderOf({
      'class/ada/top-scorers.ts': wrong,
      'class/bob/top-scorers.ts': solution(),
    })
    const { jobs } = parse(documented('ci.md', '.github/workflows/class.yml'))
    for (const shard of jobs.grade.strategy.matrix.shard) {
      expect(runAction(cwd, jobs.grade, shard).status).toBe(0)
    }
    const { run } = jobs.gradebook.steps.find((step) => step.run?.startsWith('kata'))
    expect(bash(cwd, run).status).toBe(0)
    expect(read(cwd, 'gradebook.csv')).toMatch(/\nada,.*,fail,6,7,.*\r\nbob,.*,pass,7,7,.*\r\n$/)
  })

  it('GitLab writes the report that it names', () => {
    const cwd = folderOf({ 'top-scorers.ts': wrong })
    const { script, artifacts } = parse(documented('ci.md', '.gitlab-ci.yml')).grade
    expect(bash(cwd, script.join('\n')).status).toBe(1)
    expect(read(cwd, artifacts.reports.junit)).toContain('<property name="earned" value="6"/>')
  })

  it.each([
    [{ 'submission/mine.ts': wrong }, 6],
    [{ 'submission/essay.pdf': '' }, 0],
  ])('Gradescope scores a submission %#', (files, score) => {
    const cwd = folderOf(files)
    mkdirSync(join(cwd, 'results'))
    const script = documented('ci.md', 'run_autograder').replace('/autograder', cwd)
    expect(bash(cwd, script, {}, []).status).toBe(0)
    expect(JSON.parse(read(cwd, 'results', 'results.json')).score).toBe(score)
  })
})
