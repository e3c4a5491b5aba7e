import { Dict } from 'katafold/extras'

type Sheet = Dict<string, number>
type History = { past: readonly Sheet[]; present: Sheet; future: readonly Sheet[] }

const travel = (history: History, steps: number): History => {
  const sheets = [...history.past, history.present, ...history.future]
  const now = Math.min(Math.max(history.past.length + steps, 0), sheets.length - 1)
  return { past: sheets.slice(0, now), present: sheets[now], future: sheets.slice(now + 1) }
}

const commit = (history: History, sheet: Sheet): History =>
  Dict.equals(history.present, sheet) ? history : redo({ ...history, future: [sheet] })

export const setCell = (history: History, cell: string, value: number): History =>
  commit(history, Dict.insert(history.present, cell, value))

export const undo = (history: History): History => travel(history, -1)

export const redo = (history: History): History => travel(history, 1)

export const revertCell = (history: History, cell: string): History => {
  const oldest = travel(history, -Infinity).present
  return commit(
    history,
    Dict.union(Dict.keepOnly(oldest, [cell]), Dict.remove(history.present, cell)),
  )
}

export const limitPast = (history: History, steps: number): History => ({
  ...history,
  past: steps === 0 ? [] : history.past.slice(-steps),
})
