// Draws the concepts and what each builds on: across a wide screen, and down a narrow one.
import type { Track } from '../../track/track.ts'
import template from './concept-map.html.hbs'
import { conceptPath } from './links.ts'

interface Placed {
  readonly slug: string
  readonly name: string
  /** Only those that no other parent already builds on. */
  readonly parents: readonly string[]
  /** The length of the longest chain of prerequisites before it. */
  readonly level: number
}

/** In an order where parents come first. A prerequisite that closes a circle is left out. */
export function placeConcepts({
  concepts,
  exercises,
}: Pick<Track, 'concepts' | 'exercises'>): Placed[] {
  const placed = new Map<string, Placed & { ancestors: string[] }>()
  const met = new Set<string>()
  function place(slug: string): void {
    const concept = concepts.find((each) => each.slug === slug)
    if (!concept || met.has(slug)) return
    met.add(slug)
    const lesson = exercises.find((each) => each.kind === 'concept' && each.concepts.includes(slug))
    const needs = [...new Set(lesson?.prerequisites)]
    needs.forEach(place)
    const known = needs.flatMap((need) => placed.get(need) ?? [])
    const indirect = known.flatMap(({ ancestors }) => ancestors)
    const parents = known.map((each) => each.slug).filter((each) => !indirect.includes(each))
    const level = Math.max(-1, ...known.map((each) => each.level)) + 1
    const ancestors = [...new Set([...parents, ...indirect])]
    placed.set(slug, { slug, name: concept.name, parents, level, ancestors })
  }
  for (const { slug } of concepts) place(slug)
  return [...placed.values()]
}

const box = { width: 116, height: 52, column: 152, row: 66 }

/** Moves ascending numbers as little as it takes to have them at least 1 apart. */
function spread(wanted: readonly number[]): number[] {
  const mean = (run: number[]): number => run.reduce((sum, each) => sum + each) / run.length
  const runs: number[][] = []
  for (const [index, row] of wanted.entries()) {
    let run = [row - index]
    while (runs.length > 0 && mean(runs.at(-1)!) > mean(run)) run = [...runs.pop()!, ...run]
    runs.push(run)
  }
  return runs.flatMap((run) => run.map(() => mean(run))).map((row, index) => row + index)
}

function across(placed: readonly Placed[]): object {
  const rows = new Map<string, number>()
  const pull = ({ parents }: Placed): number =>
    parents.reduce((sum, slug) => sum + rows.get(slug)! / parents.length, 0)
  const levels = Math.max(...placed.map(({ level }) => level)) + 1
  for (let level = 0; level < levels; level++) {
    const column = placed.filter((each) => each.level === level).sort((a, b) => pull(a) - pull(b))
    spread(column.map(pull)).forEach((row, index) => rows.set(column[index].slug, row))
  }
  const top = Math.min(...rows.values())
  const corner = (slug: string): { x: number; y: number } => ({
    x: 4 + placed.find((each) => each.slug === slug)!.level * box.column,
    y: Math.round(4 + (rows.get(slug)! - top) * box.row),
  })
  function edge(parent: string, child: string): string {
    const [from, to] = [corner(parent), corner(child)]
    const [start, y1, y2] = [from.x + box.width, from.y + box.height / 2, to.y + box.height / 2]
    const bend = to.x - (box.column - box.width) / 2
    return `M${start} ${y1}H${to.x - box.column + box.width}C${bend} ${y1} ${bend} ${y2} ${to.x} ${y2}`
  }
  return {
    width: 8 + (levels - 1) * box.column + box.width,
    height: 8 + (Math.max(...rows.values()) - top) * box.row + box.height,
    edges: placed.flatMap(({ slug, parents }) => parents.map((parent) => edge(parent, slug))),
    nodes: placed.map((concept) => {
      const lines = concept.name.length > 13 ? concept.name.split(/ (.*)/, 2) : [concept.name]
      const y = (index: number): number => box.height / 2 + (index - (lines.length - 1) / 2) * 17
      const texts = lines.map((text, index) => ({ text, y: y(index) }))
      return { ...described(concept, placed), ...corner(concept.slug), texts }
    }),
  }
}

/** A tree, since lines would cross here. A concept hangs from one parent, and names any others. */
function down(placed: readonly Placed[]): object {
  const below = (slug: string | undefined): Placed[] =>
    placed
      .filter(({ parents }) => parents.at(-1) === slug)
      .flatMap((child) => [child, ...below(child.slug)])
  const order = below(undefined)
  const dot = (slug: string): { x: number; y: number } => {
    const index = order.findIndex((each) => each.slug === slug)
    return { x: 12 + order[index].level * 19, y: 22 + index * 44 }
  }
  function edge(parent: string, child: string): string {
    const [from, to] = [dot(parent), dot(child)]
    return `M${from.x} ${from.y}V${to.y - 14}q0 14 14 14H${to.x}`
  }
  return {
    width: Math.max(343, ...order.map(({ slug }) => dot(slug).x + 195)),
    height: order.length * 44 + 8,
    edges: order.flatMap(({ slug, parents }) => parents.slice(-1).map((last) => edge(last, slug))),
    nodes: order.map((concept) => ({
      ...described(concept, placed),
      ...dot(concept.slug),
      also: namesOf(concept.parents.slice(0, -1), placed),
    })),
  }
}

function namesOf(slugs: readonly string[], placed: readonly Placed[]): string {
  const found = placed.filter(({ slug }) => slugs.includes(slug))
  return found.map(({ name }) => name).join(' and ')
}

function described({ slug, name, parents }: Placed, placed: readonly Placed[]): object {
  const first = parents.length === 0
  const label = first ? name : `${name}, after ${namesOf(parents, placed)}`
  return { name, label, path: conceptPath(slug), first }
}

export function conceptMap(track: Track): string {
  const placed = placeConcepts(track)
  return placed.length === 0 ? '' : template({ across: across(placed), down: down(placed) })
}
