import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Dict, Maybe } from 'katafold/extras'
import type { History, Sheet } from './exemplar.ts'

const cell = fc.constantFrom<string>('A1', 'A1', 'B1')
const value = fc.constantFrom<number>(1, 0, 2)
const sheet: fc.Arbitrary<Sheet> = fc
  .array(fc.tuple(cell, value), { maxLength: 3 })
  .map((pairs) => Dict.fromList(pairs))
const sheets = fc.array(sheet, { maxLength: 3 })
const history: fc.Arbitrary<History> = fc
  .tuple(sheets, sheet, sheets)
  .map(([past, present, future]) => ({ past, present, future }))

const commit = ({ past, present }: History, next: Sheet): History => ({
  past: [...past, present],
  present: next,
  future: [],
})
const put = (sheet: Sheet, cell: string, value: Maybe<number>): Sheet =>
  Dict.update(sheet, cell, () => value)
const edit = (history: History, cell: string, value: Maybe<number>): History =>
  Dict.get(history.present, cell) === value
    ? history
    : commit(history, put(history.present, cell, value))

// Each of these does its task right, except for the fields that `slip` returns.
type Slip = (before: History, after: History) => Partial<History>

const editing =
  (slip: Slip) =>
  (before: History, cell: string, value: number): History => {
    const after = edit(before, cell, value)
    return after === before ? before : { ...after, ...slip(before, after) }
  }
const undoing =
  (slip: Slip) =>
  (before: History): History => {
    const { past, present, future } = before
    if (past.length === 0) return before
    const after = {
      past: past.slice(0, -1),
      present: past[past.length - 1],
      future: [present, ...future],
    }
    return { ...after, ...slip(before, after) }
  }
const redoing =
  (slip: Slip) =>
  (before: History): History => {
    const { past, present, future } = before
    if (future.length === 0) return before
    const after = { past: [...past, present], present: future[0], future: future.slice(1) }
    return { ...after, ...slip(before, after) }
  }

const reverting =
  (revert: (history: History, cell: string, oldest: Sheet) => History) =>
  (history: History, cell: string): History =>
    history.past.length === 0 ? history : revert(history, cell, history.past[0])

export const setCell: Probe<[History, string, number]> = {
  input: fc.tuple(history, cell, value),
  mistakes: {
    'edit-keeps-future': editing(({ future }) => ({ future })),
    'edit-saves-new-sheet': editing(({ past }, { present }) => ({ past: [...past, present] })),
    'edit-saves-at-front': editing(({ past, present }) => ({ past: [present, ...past] })),
    'edit-forgets-past': editing(({ present }) => ({ past: [present] })),
    'records-empty-edit': (history, cell, value) =>
      commit(history, put(history.present, cell, value)),
  },
}

export const undo: Probe<[History]> = {
  input: fc.tuple(history),
  mistakes: {
    'undo-takes-oldest': undoing(({ past }) => ({ past: past.slice(1), present: past[0] })),
    'undo-without-past': ({ past, present, future }) => ({
      past: past.slice(0, -1),
      present: past.at(-1),
      future: [present, ...future],
    }),
    'undo-leaves-past': undoing(({ past }) => ({ past })),
    'undo-adds-at-end': undoing(({ present, future }) => ({ future: [...future, present] })),
    'undo-loses-present': undoing(({ future }) => ({ future })),
    'undo-forgets-future': undoing(({ present }) => ({ future: [present] })),
  },
}

export const redo: Probe<[History]> = {
  input: fc.tuple(history),
  mistakes: {
    'redo-takes-newest': redoing(({ future }) => ({
      present: future[future.length - 1],
      future: future.slice(0, -1),
    })),
    'redo-without-future': ({ past, present, future }) => ({
      past: [...past, present],
      present: future.at(0),
      future: future.slice(1),
    }),
    'redo-empties-future': redoing(() => ({ future: [] })),
    'redo-leaves-future': redoing(({ future }) => ({ future })),
    'redo-adds-at-front': redoing(({ past, present }) => ({ past: [present, ...past] })),
    'redo-loses-present': redoing(({ past }) => ({ past })),
  },
}

export const revertCell: Probe<[History, string]> = {
  input: fc.tuple(history, cell),
  mistakes: {
    'reverts-one-step': reverting((history, cell) =>
      edit(history, cell, Dict.get(history.past[history.past.length - 1], cell)),
    ),
    'empty-becomes-zero': reverting((history, cell, oldest) =>
      edit(history, cell, Dict.get(oldest, cell) ?? 0),
    ),
    'never-empties-cell': reverting((history, cell, oldest) =>
      Dict.member(oldest, cell) ? edit(history, cell, Dict.get(oldest, cell)) : history,
    ),
    'zero-becomes-empty': reverting((history, cell, oldest) =>
      edit(history, cell, Dict.get(oldest, cell) || undefined),
    ),
    'records-empty-revert': reverting((history, cell, oldest) =>
      commit(history, put(history.present, cell, Dict.get(oldest, cell))),
    ),
  },
}

export const limitPast: Probe<[History, number]> = {
  input: fc.tuple(history, fc.nat(4)),
  mistakes: {
    'zero-keeps-everything': (history, steps) => ({ ...history, past: history.past.slice(-steps) }),
    'keeps-oldest-sheets': (history, steps) => ({ ...history, past: history.past.slice(0, steps) }),
    'short-past-is-cut': (history, steps) => ({
      ...history,
      past: history.past.slice(history.past.length - steps),
    }),
    'drops-that-many': (history, steps) => ({ ...history, past: history.past.slice(steps) }),
  },
}
