import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** The installed package. This file and the bundles made from it are both one folder below. */
export const packageRoot: string = fileURLToPath(new URL('..', import.meta.url)).replace(
  /[\\/]$/,
  '',
)

/** A path in the build's output. */
export function builtFile(...parts: string[]): string {
  return join(packageRoot, 'dist', ...parts)
}
