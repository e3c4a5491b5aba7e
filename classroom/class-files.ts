import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export interface ClassFile {
  /** Built from the argument as given. An archive counts as a folder. */
  readonly path: string
  /** Where to read it. */
  readonly file: string
}

/** One solution to grade. */
export interface Job {
  /** The path that its Grade will name. */
  readonly submission: string
  readonly file: string
  readonly exercise: string
}

/** A file that may be somebody's work, and is not graded. */
export interface Unplaced {
  readonly path: string
  readonly reason: string
}

/** Folders and files that hold nobody's solution, and are passed over in silence. */
export function isIgnored(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules' || name === '__MACOSX'
}

/** A temporary folder for unpacked archives, made on first use. */
export class Scratch {
  #root: string | undefined

  newFolder(): string {
    this.#root ??= mkdtempSync(join(tmpdir(), 'kata-class-'))
    return mkdtempSync(join(this.#root, 'zip-'))
  }

  remove(): void {
    if (this.#root) rmSync(this.#root, { recursive: true, force: true })
  }
}
