import { Arr, todo } from 'katafold/extras'

/** Each run as its length and its character: 'wwwG' gives '3wG'. */
export function encode(text: string): string {
  return todo()
}

/** The text that `encode` was given: '3wG' gives 'wwwG'. */
export function decode(text: string): string {
  return todo()
}
