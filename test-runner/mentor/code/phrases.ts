import type { Exercise } from '../../../track/exercise.ts'
import { word, type Values, type Wording } from '../wording.ts'

/** Whether an exercise comes from a track like ours, with the library and its concepts. */
export function teachesLibrary({ tasks }: Exercise): boolean {
  return tasks.some(({ functions }) => functions.length > 0)
}

/** Words the messages of a YAML file that maps each id to a `message` and a `concept`. */
export function phrasebook(
  data: unknown,
): (id: string, values: Values, exercise?: Exercise) => string {
  const wordings = data as Readonly<Record<string, Wording | undefined>>
  return (id, values, exercise) => {
    const wording = wordings[id]
    if (!wording) throw new Error(`The mentor has no wording for "${id}".`)
    return word(
      exercise && teachesLibrary(exercise) ? wording : { message: wording.message },
      values,
    )
  }
}
