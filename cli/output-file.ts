import { accessSync, constants, existsSync, mkdirSync, realpathSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { UsageError } from '../track/errors.ts'

/** Runs `write`, and words its failure for the user who chose `path`. */
export function writing<Result>(path: string, write: () => Result): Result {
  try {
    return write()
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (code === undefined) throw error
    throw new UsageError(`${path} cannot be written (${code}): choose another place.`)
  }
}

/** Checks before any grading that `path` can be written, and that nobody's work would be lost. */
export function prepareOutput(path: string, inputs: readonly (string | undefined)[] = []): void {
  const isInput = (input: string | undefined): boolean =>
    input !== undefined && existsSync(input) && realpathSync(input) === realpathSync(path)
  if (existsSync(path) && statSync(path).isDirectory()) {
    throw new UsageError(`${path} is a folder: give --out the name of a file.`)
  }
  if (existsSync(path) && (/\.(ts|zip|ya?ml)$/i.test(path) || inputs.some(isInput))) {
    throw new UsageError(`--out would overwrite ${path}, which is no report: choose another name.`)
  }
  writing(path, () => {
    mkdirSync(dirname(path), { recursive: true })
    accessSync(existsSync(path) ? path : dirname(path), constants.W_OK)
  })
}
