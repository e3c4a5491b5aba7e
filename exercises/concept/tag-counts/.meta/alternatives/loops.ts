import { Dict } from 'katafold/extras'

type Post = { title: string; author: string; tags: readonly string[]; issue?: number }

export function countTags(tags: readonly string[]): Dict<string, number> {
  const counts = new Map<string, number>()
  for (const tag of tags) counts.set(tag, (counts.get(tag) ?? 0) + 1)
  return Dict.fromList(counts)
}

export function renderCounts(counts: Dict<string, number>): string[] {
  const entries = [...counts]
  entries.sort(([tagA, a], [tagB, b]) => b - a || (tagA < tagB ? -1 : 1))
  return entries.map((entry) => entry.join(': '))
}

export function countPostTags(posts: readonly Post[]): Dict<string, number> {
  const tags: string[] = []
  for (const post of posts) tags.push(...post.tags)
  return countTags(tags)
}

export function titlesByAuthor(posts: readonly Post[]): Dict<string, string[]> {
  const titles = new Map<string, string[]>()
  for (const { author, title } of posts) {
    const known = titles.get(author)
    if (known) known.push(title)
    else titles.set(author, [title])
  }
  return Dict.fromList(titles)
}

export function postsByIssue(posts: readonly Post[]): Dict<number, Post[]> {
  let archive = Dict.empty<number, Post[]>()
  for (const [issue, group] of Map.groupBy(posts, (post) => post.issue)) {
    if (issue !== undefined) archive = Dict.insert(archive, issue, group)
  }
  return archive
}
