import { Arr, Dict } from 'katafold/extras'

type Counts = Dict<string, number>
type Post = { title: string; author: string; tags: readonly string[]; issue?: number }

const addTag = (counts: Counts, tag: string): Counts => Dict.upsert(counts, tag, 1, (n) => n + 1)

export const countTags = (tags: readonly string[]): Counts => tags.reduce(addTag, Dict.empty())

export const renderCounts = (counts: Counts): readonly string[] =>
  Dict.values(Dict.groupBy(counts, ([, count]) => -count))
    .flat()
    .map(([tag, count]) => `${tag}: ${count}`)

export const countPostTags = (posts: readonly Post[]): Counts =>
  Arr.foldl(posts, countTags([]), (counts, post) => Arr.foldl(post.tags, counts, addTag))

export const titlesByAuthor = (posts: readonly Post[]): Dict<string, readonly string[]> =>
  Arr.foldr(posts, Dict.empty<string, string[]>(), (titles, post) =>
    Dict.update(titles, post.author, (later) => [post.title, ...(later ?? [])]),
  )

export const postsByIssue = (posts: readonly Post[]): Dict<number, readonly Post[]> =>
  Arr.foldl(posts, Dict.empty<number, Post[]>(), (archive, post) =>
    post.issue === undefined
      ? archive
      : Dict.upsert(archive, post.issue, [post], (group) => [...group, post]),
  )
