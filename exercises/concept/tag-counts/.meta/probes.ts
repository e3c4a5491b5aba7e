import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Arr, Dict } from 'katafold/extras'
import type { Post, TagCounts } from './exemplar.ts'

const usualTags = ['elm', 'ts', 'css', 'Elm', 'elm-ui']
const oddTags = ['10', '9', '', 'constructor', '__proto__']
const tag = fc.oneof(
  { withCrossShrink: true },
  { arbitrary: fc.constantFrom(...usualTags), weight: 3 },
  fc.constantFrom(...oddTags),
)
const post: fc.Arbitrary<Post> = fc
  .tuple(
    fc.constantFrom('Pipes', 'Folds', 'Maps'),
    fc.constantFrom('Ann', 'Bo', 'Ann', 'ann', 'constructor'),
    fc.array(tag, { maxLength: 3 }),
    fc.constantFrom(1, undefined, 0, 1, 10, 9),
  )
  .map(([title, author, tags, issue]) => ({
    title,
    author,
    tags: [...new Set(tags)],
    ...(issue === undefined ? {} : { issue }),
  }))
const blog = fc.tuple(fc.array(post, { maxLength: 6 }))

type Entry = readonly [tag: string, count: number]

const line = ([tag, count]: Entry): string => `${tag}: ${count}`
const ranked = (counts: TagCounts): Entry[] => Arr.sortBy(Dict.toList(counts), ([, n]) => -n)
const rankedWith = (counts: TagCounts, tie: (a: Entry, b: Entry) => number): string[] =>
  Dict.toList(counts)
    .toSorted((a, b) => b[1] - a[1] || tie(a, b))
    .map(line)
const allTags = (posts: readonly Post[]): string[] => posts.flatMap((post) => post.tags)
const byAuthor = (posts: readonly Post[]): Dict<string, Post[]> =>
  Dict.groupBy(posts, (post) => post.author)
const titles = (posts: readonly Post[]): Dict<string, string[]> =>
  Dict.map(byAuthor(posts), (group) => group.map((post) => post.title))
const byIssue = (posts: readonly Post[]): Dict<number, Post[]> =>
  Dict.filterGroupBy(posts, (post) => post.issue)

export const countTags: Probe<[string[]]> = {
  input: fc.tuple(fc.array(tag, { maxLength: 8 })),
  mistakes: {
    'every-count-is-one': (tags) => Dict.map(Dict.frequencies(tags), () => 1),
    'every-count-is-zero': (tags) => Dict.map(Dict.frequencies(tags), () => 0),
    'counts-one-short': (tags) => Dict.map(Dict.frequencies(tags), (n) => n - 1),
    'counts-one-over': (tags) => Dict.map(Dict.frequencies(tags), (n) => n + 1),
    'counts-are-nan': (tags) => Dict.map(Dict.frequencies(tags), () => NaN),
    'counts-stay-empty': () => Dict.empty(),
    'keeps-last-tag-only': (tags) => Dict.frequencies(tags.slice(-1)),
    'keeps-first-tag-only': (tags) => Dict.frequencies(tags.slice(0, 1)),
    'skips-first-tag': (tags) => Dict.frequencies(tags.slice(1)),
    'merges-letter-case': (tags) => Dict.frequencies(tags.map((tag) => tag.toLowerCase())),
    'skips-last-tag': (tags) => Dict.frequencies(tags.slice(0, -1)),
    'repeat-removes-tag': (tags) =>
      Dict.filter(
        Dict.map(Dict.frequencies(tags), (n) => n % 2),
        (n) => n > 0,
      ),
    'skips-empty-tag': (tags) => Dict.remove(Dict.frequencies(tags), ''),
  },
}

export const renderCounts: Probe<[TagCounts]> = {
  input: fc.tuple(
    fc
      .array(
        fc.tuple(
          fc.oneof(tag, fc.constantFrom('elm', 'elm-ui', '10', '9')),
          fc.constantFrom(1, 2, 1, 1, 10, 9),
        ),
        { maxLength: 9 },
      )
      .map((pairs) => Dict.fromList(pairs)),
  ),
  mistakes: {
    'stays-in-key-order': (counts) => Dict.toList(counts).map(line),
    'lowest-count-first': (counts) => Arr.sortBy(Dict.toList(counts), ([, n]) => n).map(line),
    'ties-reversed': (counts) => rankedWith(counts, ([a], [b]) => (a < b ? 1 : -1)),
    'ties-by-locale': (counts) => rankedWith(counts, ([a], [b]) => a.localeCompare(b)),
    'ties-by-whole-line': (counts) => rankedWith(counts, (a, b) => (line(a) < line(b) ? -1 : 1)),
    'sorts-the-lines': (counts) => Dict.toList(counts).map(line).toSorted(),
    'counts-compared-as-text': (counts) =>
      Arr.sortBy(Dict.toList(counts).toReversed(), ([, n]) => String(n))
        .toReversed()
        .map(line),
    'ties-in-object-order': (counts) =>
      Arr.sortBy(Object.entries(Object.fromEntries(counts)), ([, n]) => -n).map(line),
    'count-before-tag': (counts) => ranked(counts).map(([tag, n]) => `${n}: ${tag}`),
    'no-space-after-colon': (counts) => ranked(counts).map(([tag, n]) => `${tag}:${n}`),
    'one-tag-a-count': (counts) =>
      Dict.toList(Dict.invert(counts))
        .map(([n, tag]) => line([tag, n]))
        .toReversed(),
    'reverse-key-order': (counts) => Dict.toList(counts).map(line).toReversed(),
    'tags-by-locale': (counts) =>
      Dict.toList(counts)
        .toSorted(([a], [b]) => a.localeCompare(b))
        .map(line),
    'lines-joined': (counts) => ranked(counts).map(line).join('\n'),
  },
}

export const countPostTags: Probe<[Post[]]> = {
  input: blog,
  mistakes: {
    'first-tag-of-each-post': (posts) =>
      Dict.frequencies(posts.flatMap(({ tags }) => tags.slice(0, 1))),
    'tag-list-as-one-text': (posts) => Dict.frequencies(posts.map(({ tags }) => tags.join())),
    'tag-list-as-one-key': (posts) => Dict.frequencies(posts.map(({ tags }) => tags)),
    'each-tag-once': (posts) => Dict.map(Dict.frequencies(allTags(posts)), () => 1),
    'last-post-only': (posts) => Dict.frequencies(allTags(posts.slice(-1))),
    'first-post-only': (posts) => Dict.frequencies(allTags(posts.slice(0, 1))),
    'newsletter-posts-only': (posts) =>
      Dict.frequencies(allTags(posts.filter((post) => post.issue !== undefined))),
    'post-tags-one-short': (posts) => Dict.map(Dict.frequencies(allTags(posts)), (n) => n - 1),
    'post-tags-one-over': (posts) => Dict.map(Dict.frequencies(allTags(posts)), (n) => n + 1),
    'post-tags-stay-empty': () => Dict.empty(),
    'counts-authors': (posts) => Dict.frequencies(posts.map((post) => post.author)),
    'post-tags-in-small-letters': (posts) =>
      Dict.frequencies(allTags(posts).map((tag) => tag.toLowerCase())),
    'post-tags-skip-empty': (posts) => Dict.remove(Dict.frequencies(allTags(posts)), ''),
  },
}

export const titlesByAuthor: Probe<[Post[]]> = {
  input: blog,
  mistakes: {
    'keeps-whole-posts': (posts) => byAuthor(posts),
    'titles-reversed': (posts) => titles(posts.toReversed()),
    'titles-sorted': (posts) => Dict.map(titles(posts), (group) => group.toSorted()),
    'last-title-only': (posts) => Dict.map(titles(posts), (group) => group.slice(-1)),
    'first-title-only': (posts) => Dict.map(titles(posts), (group) => group.slice(0, 1)),
    'loses-first-title': (posts) => Dict.map(titles(posts), (group) => group.slice(1)),
    'repeats-first-title': (posts) => Dict.map(titles(posts), (group) => [group[0], ...group]),
    'drops-repeated-titles': (posts) => Dict.map(titles(posts), (group) => [...new Set(group)]),
    'everyone-gets-all-titles': (posts) =>
      Dict.map(titles(posts), () => posts.map((post) => post.title)),
    'authors-by-title': (posts) =>
      Dict.map(
        Dict.groupBy(posts, (post) => post.title),
        (group) => group.map((post) => post.author),
      ),
    'authors-in-small-letters': (posts) =>
      titles(posts.map((post) => ({ ...post, author: post.author.toLowerCase() }))),
    'title-split-into-letters': (posts) =>
      Dict.map(titles(posts), (group) => group.flatMap((title) => [...title])),
    'lists-authors-not-titles': (posts) =>
      Dict.map(byAuthor(posts), (group) => group.map((post) => post.author)),
    'titles-stay-empty': () => Dict.empty(),
  },
}

export const postsByIssue: Probe<[Post[]]> = {
  input: blog,
  mistakes: {
    'drops-issue-zero': (posts) => Dict.remove(byIssue(posts), 0),
    'no-issue-is-zero': (posts) => Dict.groupBy(posts, (post) => post.issue ?? 0),
    'no-issue-is-minus-one': (posts) => Dict.groupBy(posts, (post) => post.issue ?? -1),
    'issue-zero-is-minus-one': (posts) => Dict.groupBy(posts, (post) => post.issue || -1),
    'issue-keys-are-text': (posts) => Dict.mapKeys(byIssue(posts), (issue) => String(issue)),
    'issue-holds-titles': (posts) =>
      Dict.map(byIssue(posts), (group) => group.map((post) => post.title)),
    'posts-reversed': (posts) => byIssue(posts.toReversed()),
    'last-post-of-issue': (posts) => Dict.map(byIssue(posts), (group) => group.slice(-1)),
    'first-post-of-issue': (posts) => Dict.map(byIssue(posts), (group) => group.slice(0, 1)),
    'loses-first-post': (posts) => Dict.map(byIssue(posts), (group) => group.slice(1)),
    'stops-at-post-without-issue': (posts) =>
      byIssue(Arr.takeWhile(posts, (post) => post.issue !== undefined)),
    'repeats-first-post': (posts) => Dict.map(byIssue(posts), (group) => [group[0], ...group]),
    'posts-sorted-by-title': (posts) => byIssue(Arr.sortBy(posts, (post) => post.title)),
    'archive-stays-empty': () => Dict.empty(),
  },
}
