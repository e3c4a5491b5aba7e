import fc from 'fast-check'
import type { Probe } from 'katafold'

export const hello: Probe<[]> = {
  input: fc.tuple(),
  mistakes: {
    'no-comma': () => 'Hello World!',
    'no-exclamation-mark': () => 'Hello, World',
    'no-punctuation': () => 'Hello World',
    'no-space': () => 'Hello,World!',
    'small-w': () => 'Hello, world!',
    'no-capitals': () => 'hello, world!',
  },
}
