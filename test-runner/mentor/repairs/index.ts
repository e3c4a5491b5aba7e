import type { Code } from '../code/code.ts'
import type { Repair } from './repair.ts'

export async function findRepairs(_code: Code, _functionName: string): Promise<Repair[]> {
  return []
}
