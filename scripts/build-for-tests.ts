import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { packageRoot } from '../track/package.ts'

/** Vitest's global setup: the sandbox and the command that tests run come from dist/. */
export default function buildForTests(): void {
  execFileSync(process.execPath, [join(packageRoot, 'scripts', 'setup.js')], { stdio: 'inherit' })
}
