import type { Problem } from '../../compile/compiler.ts'
import type { Code } from '../code/code.ts'
import { phrasebook } from '../code/phrases.ts'
import { taskAt } from '../code/queries.ts'
import type { Remark } from '../remark.ts'
import { codeBlock } from '../wording.ts'
import wording from './wording.yaml'

const say = phrasebook(wording)

function remarkOn(problem: Problem, id: string): Remark {
  const message = say(id, { compiler: codeBlock(problem.text) })
  const place = { file: problem.file, offset: problem.start }
  return { id: `general.${id}`, kind: 'compile', type: 'essential', message, place }
}

export async function explainTypeErrors(
  code: Code,
  problems: readonly Problem[],
): Promise<Remark[]> {
  return problems.map((problem) => {
    const task = taskAt(code, { file: problem.file, offset: problem.start })
    return { ...remarkOn(problem, 'type-error'), ...(task !== undefined && { task }) }
  })
}

export function explainSyntaxError(problem: Problem, _text: string): Remark {
  return remarkOn(problem, 'syntax-error')
}
