import { Dict } from 'katafold/extras'

type Sheet = Dict<string, number>
type History = { past: readonly Sheet[]; present: Sheet; future: readonly Sheet[] }

function commit(history: History, sheet: Sheet): History {
  if (Dict.equals(sheet, history.present)) return history
  return { past: history.past.concat([history.present]), present: sheet, future: [] }
}

export function setCell(history: History, cell: string, value: number): History {
  return commit(history, Dict.insert(history.present, cell, value))
}

export function undo(history: History): History {
  const past = [...history.past]
  const present = past.pop()
  return present ? { past, present, future: [history.present, ...history.future] } : history
}

export function redo(history: History): History {
  const future = [...history.future]
  const present = future.shift()
  return present ? { past: [...history.past, history.present], present, future } : history
}

export function revertCell(history: History, cell: string): History {
  if (history.past.length === 0) return history
  const value = Dict.get(history.past[0], cell)
  if (value === undefined) return commit(history, Dict.remove(history.present, cell))
  return setCell(history, cell, value)
}

export function limitPast(history: History, steps: number): History {
  const past = [...history.past]
  while (past.length > steps) past.shift()
  return { ...history, past }
}
