import { Arr, Dict, Maybe, todo } from 'katafold/extras'

export type Setting = string | number | boolean | null | Section
export type Section = Dict<string, Setting>
/** The keys that lead to a setting, from the outermost section in. */
export type Path = readonly string[]

export interface Merge {
  readonly merged: Section
  readonly conflicts: readonly Path[]
}

/** The path of every setting that was added, removed or changed. */
export function changedPaths(base: Section, edited: Section): readonly Path[] {
  return todo()
}

/** The changes of both sides together. Where they conflict, ours is kept. */
export function mergeSettings(base: Section, ours: Section, theirs: Section): Merge {
  return todo()
}
