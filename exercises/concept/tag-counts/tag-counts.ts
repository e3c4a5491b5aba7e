import { Arr, Dict, pipe, todo } from 'katafold/extras'

export type TagCounts = Dict<string, number>
export type Post = {
  readonly title: string
  readonly author: string
  readonly tags: readonly string[]
  readonly issue?: number
}

/** Task 1: how often each tag occurs, counted with a fold. */
export function countTags(tags: readonly string[]): TagCounts {
  return todo()
}

/** Task 2: lines such as 'elm: 2', the highest count first. */
export function renderCounts(counts: TagCounts): readonly string[] {
  return todo()
}

/** Task 3: how many posts have each tag. */
export function countPostTags(posts: readonly Post[]): TagCounts {
  return todo()
}

/** Task 4: each author's titles, in the order of the list. */
export function titlesByAuthor(posts: readonly Post[]): Dict<string, readonly string[]> {
  return todo()
}

/** Task 5: each newsletter issue's posts, in the order of the list. */
export function postsByIssue(posts: readonly Post[]): Dict<number, readonly Post[]> {
  return todo()
}
