import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { parse } from 'yaml'
import { documented, folderOf } from '../fixtures/run.ts'
import { findingOf } from './finding.ts'
import { placeOf } from './note.ts'
import { readNotes } from './read.ts'
import { editNotes } from './write.ts'

const exercise = 'top-scorers'
const load = (text) => readNotes(join(folderOf({ 'notes.yaml': text }), 'notes.yaml')).notes

describe('a note’s audience', () => {
  const traits = {
    exercise,
    path: 'home/class/ada/top-scorers.ts',
    revision: 'r1',
    findings: [],
    tasks: [
      { id: 1, status: 'pass', code: 'c1', findings: [] },
      { id: 2, status: 'fail', code: 'c2', findings: [{ mistake: 'm', symptom: 's' }] },
    ],
  }
  it.each([
    [{}, 0],
    [{ mistake: 'm' }, 2],
    [{ task: 2, mistake: 'm', symptom: 's', code: 'c2' }, 2],
    [{ task: 1, status: 'pass', code: 'c1' }, 1],
    [{ submission: 'ada/top-scorers.ts', revision: 'r1' }, 0],
    [{ submission: '.\\ada\\top-scorers.ts' }, 0],
    [{ exercise: 'splice' }, undefined],
    [{ task: 1, mistake: 'm' }, undefined],
    [{ mistake: 'm', symptom: 'other' }, undefined],
    [{ task: 2, status: 'pass', code: 'c2' }, undefined],
    [{ task: 2, mistake: 'm', code: 'c1' }, undefined],
    [{ submission: 'da/top-scorers.ts' }, undefined],
    [{ submission: 'class' }, undefined],
    [{ submission: 'ada/top-scorers.ts', revision: 'r2' }, undefined],
  ])('of %j is at %s', (selector, place) => {
    expect(placeOf({ exercise, ...selector }, traits)).toBe(place)
  })

  it('tells unexplained wrong answers apart, but not one known mistake', () => {
    const finding = (kind, received) =>
      findingOf({ id: 'x', kind, message: '', example: { call: 'f()', expected: '0', received } })
    expect(finding('example', '1')).not.toEqual(finding('example', '2'))
    expect(finding('mistake', '1')).toEqual(finding('mistake', '2'))
  })
})

describe('the notes file', () => {
  const example = documented('mentors.md', 'notes.yaml')

  it('is read however it was saved', () => {
    expect(load(example)).toHaveLength(2)
    const windows = Buffer.from(`\ufeff${example.replaceAll('\n', '\r\n')}`, 'utf16le')
    expect(load(windows)).toEqual(load(example))
  })

  it.each([
    [example.replace('task:', 'taks:'), /notes.yaml:5: .*taks/],
    [example.replace('version: 1', 'version: 2'), /notes.yaml:1: .*newer Katafold/],
    ['version: 1\nnotes:\n  - { exercise: a, status: pass, note: b }', /:3: .*needs a task/],
    ['version: 1\nnotes: [', /not valid YAML/],
  ])('is refused, with the line, when it is wrong', (text, message) => {
    expect(() => load(text)).toThrow(message)
  })

  it('keeps its comments and other notes through an edit', () => {
    const [first, second] = load(example)
    const added = { exercise, task: 1, status: 'pass', code: '1234e567' }
    const text = editNotes(example, [
      { selector: second, text: 'Wednesday.' },
      { selector: added, text: 'Neat.', about: 'return 1\r- note: x' },
    ])
    expect(text).toContain('# Comments like this one survive')
    expect(load(text)).toEqual([
      first,
      { ...second, note: 'Wednesday.\n' },
      { ...added, note: 'Neat.\n' },
    ])
    expect(
      load(
        editNotes(
          text,
          load(text).map((selector) => ({ selector, text: ' ' })),
        ),
      ),
    ).toEqual([])
  })

  it('holds any text', () => {
    const text = fc.string({ unit: fc.constantFrom(...'a \n\t#:-|"\'\\é😀\x1b', '---') })
    fc.assert(
      fc.property(text, text, (note, about) => {
        const selector = { exercise, submission: `x${about}` }
        const saved = editNotes(undefined, [{ selector, text: `x${note}`, about }])
        expect(parse(saved).notes).toEqual([{ ...selector, note: `${`x${note}`.trim()}\n` }])
      }),
      { seed: 1 },
    )
  })
})

it('reads a notes file in Windows-1252, and refuses one in another code page', () => {
  const saved = (note) =>
    Buffer.from(`version: 1\nnotes:\n  - { exercise: ${exercise}, note: ${note} }\n`, 'latin1')
  expect(load(saved('\x93Größe\x94'))).toEqual([{ exercise, note: '“Größe”' }])
  expect(() => load(saved('\xcf\xf0\xe8\xe2\xe5\xf2'))).toThrow('notes.yaml:3 is not UTF-8')
})
