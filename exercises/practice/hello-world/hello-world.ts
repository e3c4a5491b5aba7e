import { todo } from 'katafold/extras'

/** The greeting: 'Hello, World!'. */
export function hello(): string {
  return todo()
}
