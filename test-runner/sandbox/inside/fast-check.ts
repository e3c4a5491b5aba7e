type FastCheck = typeof import('fast-check')

let loaded: FastCheck | undefined

/** Loaded on first use: a right solution is graded from its answer sheets, without it. */
export function fastCheck(): FastCheck {
  return (loaded ??= require('fast-check') as FastCheck)
}
