import { join } from 'node:path'
import * as extras from '../../extras/index.ts'
import { faultsIn, repeated } from '../../track/check/faults.ts'
import type { Fault } from '../../track/errors.ts'
import type { Exercise } from '../../track/exercise.ts'
import type { MentorData } from '../../track/schemas.ts'
import type { Track } from '../../track/track.ts'
import { generalRuleIds } from '../mentor/rules/index.ts'
import { word, type Values, type Wording } from '../mentor/wording.ts'

type Complaints = (string | false)[]

function wordingFaults(track: Track, wording: Wording, values: Values): Complaints {
  const { message, concept } = wording
  const unknownConcept =
    concept !== undefined && !track.concepts.some(({ slug }) => slug === concept)
  try {
    const belittling = /\b(just|simply|obviously)\b/i.exec(message)?.[0]
    return [
      word({ message }, values) === '' && 'has an empty message',
      unknownConcept && `names the concept ${concept}, which does not exist`,
      belittling !== undefined && `says "${belittling}"`,
    ]
  } catch (error) {
    return [`has a message that does not render: ${(error as Error).message}`]
  }
}

function unknownLibraryNames(names: readonly string[]): Complaints {
  return names.map((name) => {
    const [group = '', member] = name.split('.')
    const unknown =
      member !== undefined && group in extras && !(member in Reflect.get(extras, group))
    return unknown && `names ${name}, which is not in the library`
  })
}

/** Checks that everything in mentor.yaml renders, and names things that exist. */
export function checkMessages(track: Track, { folder, mentor, tasks }: Exercise): Fault[] {
  const functions = tasks.flatMap((task) => task.functions)
  const values = { task: 1, function: functions[0] }
  const unknownFunctions = (names: readonly string[] = []): Complaints =>
    names.map((name) => !functions.includes(name) && `is about ${name}, which no task has`)
  const ruleFaults = (rule: MentorData['bans'][string]): Complaints => [
    ...wordingFaults(track, rule, { ...values, used: rule.uses[0] }),
    ...unknownLibraryNames([...rule.uses, ...rule.without]),
    ...unknownFunctions(rule.in),
    rule.uses.length + rule.without.length === 0 && 'needs uses or without',
  ]
  const about = (id: string, complaints: Complaints): Complaints =>
    complaints.map((text) => text && `${id} ${text}.`)

  const rules = [mentor.bans, mentor.advice, mentor.praise].flatMap((each) => Object.entries(each))
  const mistakes = Object.entries(mentor.mistakes)
  return faultsIn(join(folder, '.meta', 'mentor.yaml'), [
    ...repeated([...mistakes, ...rules].map(([id]) => id)).map((id) => `${id} is used twice.`),
    ...mistakes.flatMap(([id, mistake]) =>
      about(id, [...wordingFaults(track, mistake, values), ...unknownLibraryNames(mistake.near)]),
    ),
    ...rules.flatMap(([id, rule]) => about(id, ruleFaults(rule))),
    ...mentor.silence.flatMap(({ rule, in: names }) =>
      about('silence', [
        !generalRuleIds.includes(rule) && `names ${rule}, which is no general rule`,
        ...unknownFunctions(names),
      ]),
    ),
  ])
}
