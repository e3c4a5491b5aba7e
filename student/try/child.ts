// The process behind `kata try`. The code is the student's own, so this guards against endless
// loops and full heaps, and against nothing else. It ends when its parent does.
import { readFileSync } from 'node:fs'
import { createContext, runInContext } from 'node:vm'
import { defaultLimits } from '../../test-runner/limits.ts'
import { builtFile } from '../../track/package.ts'
import type { Request, Scope } from './protocol.ts'

// Promises settle inside the time limit too.
const context = createContext({}, { microtaskMode: 'afterEvaluate' })
runInContext(readFileSync(builtFile('try-scope.js'), 'utf8'), context)
const scope = context.__scope as Scope
const loaded = new Set<string>()

function answer({ code, polyfills }: Request): string {
  for (const polyfill of polyfills) {
    if (!loaded.has(polyfill)) runInContext(polyfill, context)
    loaded.add(polyfill)
  }
  scope.queue(code)
  try {
    runInContext('__scope.run()', context, { timeout: defaultLimits.testMs })
    return scope.collect()
  } catch {
    return scope.collect(
      `Stopped after ${defaultLimits.testMs / 1000} s. Is there an endless loop?`,
    )
  }
}

process.on('unhandledRejection', () => undefined)
process.on('message', (request: Request) => process.send?.(answer(request), () => undefined))
