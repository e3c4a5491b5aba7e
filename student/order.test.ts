import { expect, it } from 'vitest'
import { loadTrack } from '../track/track.ts'
import { following, learningOrder, suggested } from './order.ts'

const { exercises } = await loadTrack()
const order = learningOrder(exercises)
const steps = (done: string[]) =>
  order.map((entry) => ({ entry, status: done.includes(entry.slug) ? 'done' : 'todo' }) as const)

it('starts with hello-world, and teaches each concept before it is needed', () => {
  expect(order[0].slug).toBe('hello-world')
  expect(new Set(order)).toEqual(new Set(exercises))
  order.forEach(({ prerequisites }, at) => {
    const teachers = order.slice(0, at).filter(({ kind }) => kind === 'concept')
    expect(teachers.flatMap(({ concepts }) => concepts)).toEqual(
      expect.arrayContaining([...prerequisites]),
    )
  })
})

it('follows a concept with practice, once there is some to do', () => {
  const after = order[order.findIndex(({ slug }) => slug === 'top-scorers') + 1]
  expect(after).toMatchObject({
    kind: 'practice',
    prerequisites: expect.arrayContaining(['dicts']),
  })
})

it('leaves out what is unfinished or retired', () => {
  const statuses = ['wip', 'deprecated', 'beta'] as const
  const offered = learningOrder(statuses.map((status) => ({ ...exercises[0], status })))
  expect(offered.map(({ status }) => status)).toEqual(['beta'])
})

it('leads a student who takes each suggestion through the whole order', () => {
  const done: string[] = []
  for (let next; (next = suggested(steps(done), done.at(-1)));) done.push(next.slug)
  expect(done).toEqual(order.map(({ slug }) => slug))
})

it('stays with an unfinished exercise, and goes on from a finished one to one that it opens', () => {
  expect(suggested(steps([]), 'top-scorers')?.slug).toBe('top-scorers')
  expect(suggested(steps(['top-scorers']), 'top-scorers')?.prerequisites).toEqual(['dicts'])
})

it('skips forward, and round from the last', () => {
  expect(following(steps([]), order[3].slug)).toBe(order[4])
  expect(following(steps([]), order.at(-1)!.slug)).toBe(order[0])
})
