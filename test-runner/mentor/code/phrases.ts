import { word, type Values, type Wording } from '../wording.ts'

/** Words the messages of a YAML file that maps each id to a `message` and a `concept`. */
export function phrasebook(data: unknown): (id: string, values?: Values) => string {
  const wordings = data as Readonly<Record<string, Wording | undefined>>
  return (id, values = {}) => {
    const wording = wordings[id]
    if (!wording) throw new Error(`The mentor has no wording for "${id}".`)
    return word(wording, values)
  }
}
