// read → compile → run → advise → Grade.
import { assemble, assembleError } from './assemble.ts'
import { runModules, type Assignment } from './assignment.ts'
import type { Problem, Script } from './compile/compiler.ts'
import { advise, findBans } from './mentor/advise.ts'
import { readCode, type Code } from './mentor/code/code.ts'
import { diagnose, explainLoadFailure } from './mentor/diagnose.ts'
import { refusal } from './mentor/failures.ts'
import { withoutEchoes } from './mentor/order.ts'
import { explainSyntaxError, explainTypeErrors } from './mentor/types/explain.ts'
import { WordingError } from './mentor/wording.ts'
import type { Grade } from './grade.ts'
import { ProcessLost } from './process-lost.ts'
import { taskResults } from './statuses.ts'
import { requireSoundTrack, wordingFault } from './track-faults.ts'
import { memoryGuard } from './watchdog.ts'

const deepestNesting = 400
/** Wording the comments may take this much longer than the submission's own limit. */
const mentorMs = 5000

function nestsTooDeeply(text: string): boolean {
  let depth = 0
  for (const [token] of text.matchAll(/\/\/.*|"[^"\n]*"|'[^'\n]*'|[()[\]{}]/g)) {
    if (token.length === 1) depth = Math.max(0, depth + ('([{'.includes(token) ? 1 : -1))
    if (depth > deepestNesting) return true
  }
  return false
}

/** Stops the compiler if `work` outlasts `deadline` or fills the memory. */
function withinLimits<Value>(
  { compiler, clock, limits }: Assignment,
  deadline: number,
  work: Promise<Value>,
): Promise<Value> {
  const guardMemory = memoryGuard(compiler.process, limits.memoryMb * 2)
  return clock.during(work, () => {
    guardMemory()
    if (clock.elapsed >= deadline) compiler.process.close('time')
  })
}

async function transpile({ submission, compiler }: Assignment): Promise<Map<string, Script>> {
  const files = Object.entries(submission.files)
  return new Map(
    await Promise.all(
      files.map(async ([path, text]) => [path, await compiler.transpile(path, text)] as const),
    ),
  )
}

async function checkTypes({
  submission,
  compiler,
  exercise,
}: Assignment): Promise<{ code: Code; typeErrors: readonly Problem[] }> {
  const given = Object.fromEntries(
    exercise.files.editor.map((path) => [path, exercise.sources[path] ?? '']),
  )
  const program = await compiler.check(submission.files, given)
  return { code: await readCode(program, exercise), typeErrors: program.typeErrors }
}

async function compileAndRun(assignment: Assignment): Promise<Grade> {
  const { submission, limits } = assignment
  const scripts = await withinLimits(assignment, limits.submissionMs, transpile(assignment))
  const [syntaxError] = [...scripts.values()].flatMap(({ syntaxErrors }) => syntaxErrors)
  if (syntaxError) {
    return assembleError(assignment, [
      explainSyntaxError(syntaxError, submission.files[syntaxError.file] ?? ''),
    ])
  }

  const modules = Object.fromEntries([...scripts].map(([path, { code }]) => [path, code]))
  // Both must end before either's fault is passed on, so that neither process is left at work.
  const checking = withinLimits(assignment, limits.submissionMs, checkTypes(assignment))
  const running = runModules(assignment, modules)
  await Promise.allSettled([checking, running])
  const [{ code, typeErrors }, run] = await Promise.all([checking, running])

  const conclude = async (): Promise<Grade> => {
    await requireSoundTrack(assignment, run)
    const evidence = { assignment, code, scripts, run }
    const compile = await explainTypeErrors(code, typeErrors)
    const unloaded = await explainLoadFailure(evidence)
    if (unloaded)
      return assembleError(assignment, withoutEchoes([...compile, unloaded], submission), run)

    const faults = [...compile, ...findBans(code)]
    const tasks = taskResults(evidence, faults)
    const passing = tasks.filter(({ status }) => status === 'pass').map(({ id }) => id)
    const remarks = [
      ...faults,
      ...(await diagnose(evidence, tasks)),
      ...(await advise(code, passing)),
    ]
    return assemble(evidence, tasks, withoutEchoes(remarks, submission))
  }
  return withinLimits(assignment, limits.submissionMs + mentorMs, conclude())
}

export async function runPipeline(assignment: Assignment): Promise<Grade> {
  const { submission } = assignment
  const refuse = (reason: Parameters<typeof refusal>[0]): Grade =>
    assembleError(assignment, [refusal(reason, assignment.limits)])
  if (submission.refusal) return refuse(submission.refusal)
  if (Object.values(submission.files).some(nestsTooDeeply)) return refuse('too-deep')
  try {
    return await compileAndRun(assignment)
  } catch (error) {
    if (error instanceof WordingError) throw wordingFault(assignment, error) ?? error
    if (error instanceof RangeError && error.message.includes('call stack'))
      return refuse('too-deep')
    const stopped =
      error instanceof ProcessLost && error.which === 'compiler' ? error.reason : undefined
    if (stopped === 'time' || stopped === 'memory') return refuse(`compiler-${stopped}`)
    throw error
  }
}
