mistakes:
  every-count-is-one:
    near: ['??', 'Dict.insert']
    concept: grouping
    message: |
      Task {{task}} gives every tag a count of 1, however often it occurs.

      A tag that is there already needs its old count plus one. If you use `??`, mind that `a ?? 0 +
      1` means `a ?? (0 + 1)`.
  every-count-is-zero:
    concept: grouping
    message: |
      Task {{task}} finds every tag, but leaves its count at 0.

      The value that goes into the Dict has to be the raised one. If you use `++` after a name, it
      gives the value from before the step.
  counts-one-short:
    message: |
      Task {{task}} counts every tag once too few.

      Look at the first time a tag appears: that one counts too.
  counts-one-over:
    message: |
      Task {{task}} counts every tag once too many.

      How often has a tag been seen before its first appearance?
  counts-are-nan:
    near: ['Dict.update', 'Dict.get']
    concept: maybe
    message: |
      Task {{task}} gives every tag a count of `NaN`.

      A new tag has no count yet, and `undefined + 1` is `NaN`. Supply a fallback before you add.
  counts-stay-empty:
    concept: dicts
    message: |
      Task {{task}} returns no counts, whatever the tags.

      Follow the first tag. Its count is `undefined`: does your code store a number for it, and is
      the new Dict carried on to the next tag?
  keeps-last-tag-only:
    concept: folds
    message: |
      Task {{task}} remembers only the last tag in the list.

      Each step has to build on the counts from the step before. Which Dict does yours start from?
  keeps-first-tag-only:
    concept: folds
    message: |
      Task {{task}} counts only the first tag in the list.

      The result is ready only when every tag has been seen. Where does your code stop?
  skips-first-tag:
    near: ['loop']
    message: |
      Task {{task}} misses the first tag in the list.

      Check where your walk through the list begins.
  merges-letter-case:
    near: ['.toLowerCase']
    message: |
      Task {{task}} turns the tags into small letters.

      Tags are compared exactly, so `'elm'` and `'Elm'` are counted apart.
  skips-last-tag:
    near: ['loop']
    message: |
      Task {{task}} misses the last tag in the list.

      Check where your walk through the list ends.
  repeat-removes-tag:
    near: ['Dict.update']
    concept: dicts
    message: |
      Task {{task}} removes a tag when it meets it again.

      An update whose callback returns `undefined` removes the key. Does yours return a number for a
      known tag too?
  skips-empty-tag:
    message: |
      Task {{task}} leaves out the empty tag.

      Any text is a tag, though `''` counts as false in a condition.
  stays-in-key-order:
    concept: grouping
    message: |
      Task {{task}} lists the tags in key order, whatever their counts.

      The highest count comes first. A Dict is always in key order, so sort its entries as an array,
      and keep the sorted array.
  lowest-count-first:
    near: ['Arr.sortBy', '.sort', '.toSorted']
    concept: grouping
    message: |
      Task {{task}} puts the lowest count first.

      Sorting goes from low to high unless you turn it round. Which number is lowest when the count
      is highest?
  ties-reversed:
    near: ['Arr.reverse', '.reverse', '.toReversed']
    concept: grouping
    message: |
      Task {{task}} lists tags with equal counts in reverse key order.

      Only the counts go from high to low. Reversing a sorted list turns the ties round as well.
  ties-by-locale:
    near: ['.localeCompare']
    concept: ordering
    message: |
      Task {{task}} orders tied tags as a phone book would, not as the Dict does.

      A Dict compares character codes, so capitals come first. Its entries arrive in that order, and
      sorting leaves ties as they were.
  ties-by-whole-line:
    concept: ordering
    message: |
      Task {{task}} orders tied tags by their whole line, not by the tag.

      The colon then takes part in the comparison. Put the entries in order before you turn them
      into text.
  sorts-the-lines:
    near: ['.sort', '.toSorted']
    concept: grouping
    message: |
      Task {{task}} orders the lines as text, so the tags decide and the counts do not.

      Sort the entries by their counts, while those are still numbers.
  counts-compared-as-text:
    concept: ordering
    message: |
      Task {{task}} compares the counts as text, so 9 beats 10.

      Sort while the counts are still numbers.
  ties-in-object-order:
    near: ['Object.entries', 'Object.fromEntries']
    concept: ordering
    message: |
      Task {{task}} puts tied tags that look like whole numbers first, in numeric order.

      A plain object orders its keys that way. The Dict's entries already arrive in the order that
      ties need.
  count-before-tag:
    concept: dicts
    message: |
      Task {{task}} shows the count before the tag.

      A Dict's entries are `[key, value]`, while its callbacks get `(value, key)`. Check which of
      the two you are reading.
  no-space-after-colon:
    message: |
      Task {{task}} leaves out the space after the colon.

      Compare the two texts character by character.
  one-tag-a-count:
    near: ['Dict.invert']
    concept: collisions
    message: |
      Task {{task}} shows only one tag for each count.

      When the counts become keys, tags with equal counts collide. Sort an array of the entries
      instead.
  reverse-key-order:
    concept: grouping
    message: |
      Task {{task}} lists the tags in reverse key order, whatever their counts.

      The count decides the order. In an entry, it is the second item.
  tags-by-locale:
    near: ['.localeCompare']
    concept: grouping
    message: |
      Task {{task}} orders the tags by the alphabet, whatever their counts.

      The highest count comes first. The tag matters only on a tie.
  lines-joined:
    near: ['.join', 'Arr.join']
    message: |
      Task {{task}} joins the lines into one text.

      The task wants them as an array.
  first-tag-of-each-post:
    concept: grouping
    message: |
      Task {{task}} counts only the first tag of each post.

      A post counts for every tag that it has. Which array method makes one list out of many?
  tag-list-as-one-text:
    near: ['.join']
    concept: grouping
    message: |
      Task {{task}} joins a post's tags into one text, and counts that.

      Each tag is counted by itself. Gather them all into one flat list first.
  tag-list-as-one-key:
    near: ['.map', 'Arr.map']
    concept: grouping
    message: |
      Task {{task}} counts each post's whole list of tags as one key.

      You have a list of lists, and need a list of tags. Which relative of `map` flattens as it
      goes?
  each-tag-once:
    near: ['Set', 'Dict.union', 'Dict.insert']
    concept: grouping
    message: |
      Task {{task}} gives every tag a count of 1, however many posts have it.

      The repeats are what you are counting. They get lost if you drop duplicates first, or if one
      post's count replaces another's.
  last-post-only:
    concept: folds
    message: |
      Task {{task}} counts only the tags of the last post.

      Each post has to add to what the posts before it gave.
  first-post-only:
    concept: folds
    message: |
      Task {{task}} counts only the tags of the first post.

      The result is ready only when every post has been seen. Where does your code stop?
  newsletter-posts-only:
    message: |
      Task {{task}} leaves out the posts that have no issue.

      Every post counts here, whether or not it was in the newsletter.
  post-tags-one-short:
    near: ['countTags']
    message: |
      Task {{task}} counts one post too few for every tag.

      Look at the first time a tag appears: that one counts too.
  post-tags-one-over:
    near: ['countTags']
    message: |
      Task {{task}} counts one post too many for every tag.

      How often has a tag been seen before its first appearance?
  post-tags-stay-empty:
    concept: dicts
    message: |
      Task {{task}} returns no counts, whatever the posts.

      Follow one tag from its post to the result. Updating a Dict and `concat` both return a new
      value, which has to be kept.
  counts-authors:
    message: |
      Task {{task}} counts each author's posts.

      The things to count are the posts' tags.
  post-tags-in-small-letters:
    near: ['.toLowerCase']
    message: |
      Task {{task}} turns the tags into small letters.

      Tags are compared exactly, so `'elm'` and `'Elm'` are counted apart.
  post-tags-skip-empty:
    message: |
      Task {{task}} leaves out the empty tag.

      Any text is a tag, though `''` counts as false in a condition.
  keeps-whole-posts:
    near: ['Dict.groupBy']
    concept: grouping
    message: |
      Task {{task}} lists whole posts, where the task wants their titles.

      The groups are right. Which Dict function changes each value and keeps its key?
  titles-reversed:
    near: ['Arr.foldr', '.unshift', '...']
    concept: folds
    message: |
      Task {{task}} lists each author's titles in reverse order.

      Check the direction in which you walk the list, and the end of the group to which you add a
      title.
  titles-sorted:
    near: ['.sort', '.toSorted', 'Arr.sortBy']
    message: |
      Task {{task}} sorts each author's titles.

      They stay in the order of the list.
  last-title-only:
    near: ['Dict.insert', 'Dict.fromList', 'Dict.fromListBy']
    concept: grouping
    message: |
      Task {{task}} keeps only each author's last title.

      A key that is stored again loses its old value. A new title has to join the ones before it.
  first-title-only:
    concept: grouping
    message: |
      Task {{task}} keeps only each author's first title.

      Look at what happens for an author who is there already. Is the longer list the one that gets
      stored?
  loses-first-title:
    concept: grouping
    message: |
      Task {{task}} loses each author's first title.

      The post that starts a group belongs in it too.
  repeats-first-title:
    concept: grouping
    message: |
      Task {{task}} lists each author's first title twice.

      If a new group starts with the title in it, the title must not be added again.
  drops-repeated-titles:
    near: ['Set', '.includes', 'Arr.uniqueBy']
    message: |
      Task {{task}} lists a title once when an author has used it twice.

      Each post gives one title, repeated or not.
  everyone-gets-all-titles:
    concept: grouping
    message: |
      Task {{task}} gives every author the titles of all the posts.

      Each author needs a list of their own, made from their group alone.
  authors-by-title:
    concept: grouping
    message: |
      Task {{task}} lists the authors of each title.

      The key is what the posts of a group have in common, and here that is the author.
  authors-in-small-letters:
    near: ['.toLowerCase']
    message: |
      Task {{task}} turns the authors' names into small letters.

      Names are compared exactly, and kept as they are.
  title-split-into-letters:
    near: ['...']
    message: |
      Task {{task}} splits each title into its letters.

      Spreading a string gives its characters. Spread the group, and add the title whole.
  lists-authors-not-titles:
    message: |
      Task {{task}} lists the author's name once for each post.

      The groups are right. Check which field you pick from each post.
  titles-stay-empty:
    concept: dicts
    message: |
      Task {{task}} returns no authors, whatever the posts.

      Follow the first post. Its author has no group yet: does your code start one, and is the new
      Dict kept?
  drops-issue-zero:
    near: ['||', '.filter', 'Arr.filter']
    concept: maybe
    message: |
      Task {{task}} leaves out issue 0.

      As a condition, 0 counts as false. Only `undefined` means that a post has no issue.
  no-issue-is-zero:
    near: ['??', '||', 'Maybe.withDefault']
    concept: grouping
    message: |
      Task {{task}} files the posts that have no issue under issue 0.

      They belong in no group. Which grouping function can leave an item out?
  no-issue-is-minus-one:
    near: ['??', 'Maybe.withDefault']
    concept: grouping
    message: |
      Task {{task}} makes an issue -1 for the posts that have none.

      They belong in no group. Which grouping function can leave an item out?
  issue-zero-is-minus-one:
    near: ['||']
    concept: maybe
    message: |
      Task {{task}} files issue 0 under -1, along with the posts that have no issue.

      0 is a real issue, though it counts as false in a condition. Posts without an issue belong in
      no group.
  issue-keys-are-text:
    near: ['Object.entries', 'Object.keys', 'String']
    concept: ordering
    message: |
      Task {{task}} has the issue numbers as strings.

      The keys have to stay numbers. A plain object turns every key into text, and a Dict does not.
  issue-holds-titles:
    message: |
      Task {{task}} lists titles, where the task wants whole posts.

      The groups are right as they are before you pick the titles.
  posts-reversed:
    near: ['Arr.foldr', '.unshift', '...']
    concept: folds
    message: |
      Task {{task}} lists each issue's posts in reverse order.

      Check the direction in which you walk the list, and the end of the group to which you add a
      post.
  last-post-of-issue:
    near: ['Dict.insert', 'Dict.fromList']
    concept: grouping
    message: |
      Task {{task}} keeps only each issue's last post.

      A key that is stored again loses its old value. A new post has to join the ones before it.
  first-post-of-issue:
    concept: grouping
    message: |
      Task {{task}} keeps only each issue's first post.

      Look at what happens for an issue that is there already. Is the longer list the one that gets
      stored?
  loses-first-post:
    concept: grouping
    message: |
      Task {{task}} loses each issue's first post.

      The post that starts a group belongs in it too.
  stops-at-post-without-issue:
    near: ['Arr.takeWhile', 'loop']
    message: |
      Task {{task}} stops at the first post that has no issue.

      That post is skipped, and those after it still count.
  repeats-first-post:
    concept: grouping
    message: |
      Task {{task}} lists each issue's first post twice.

      If a new group starts with the post in it, the post must not be added again.
  posts-sorted-by-title:
    near: ['.sort', '.toSorted', 'Arr.sortBy']
    message: |
      Task {{task}} sorts each issue's posts by title.

      They stay in the order of the list.
  archive-stays-empty:
    concept: dicts
    message: |
      Task {{task}} returns no issues, whatever the posts.

      Follow one post that has an issue. A key callback that returns nothing drops every post, and
      an update's new Dict has to be kept.

advice:
  count-by-hand-once:
    in: countTags
    uses: [Dict.frequencies]
    type: informative
    concept: grouping
    message: |
      Task {{task}} uses `Dict.frequencies`, which is the right choice outside this exercise.

      Try it once with a fold and `Dict.update`. The same shape gives you sums, maximums and groups.
  let-the-library-count:
    in: countPostTags
    uses: [countTags]
    without: [Dict.frequencies]
    type: informative
    concept: grouping
    message: |
      Task {{task}} counts with your own function from task 1.

      The library has that one ready, as `Dict.frequencies`.
  group-and-filter-at-once:
    in: postsByIssue
    uses: [Dict.groupBy]
    without: [Dict.filterGroupBy]
    type: informative
    concept: grouping
    message: |
      Task {{task}} uses `Dict.groupBy`, which needs a key for every post that it is given.

      `Dict.filterGroupBy` takes a key that may be `undefined`, and leaves those posts out.

praise:
  groups-by-author:
    in: titlesByAuthor
    uses: [Dict.groupBy]
    message: '`Dict.groupBy` suits task {{task}}: it starts each group and keeps its order for you.'
  filters-as-it-groups:
    in: postsByIssue
    uses: [Dict.filterGroupBy]
    message: '`Dict.filterGroupBy` suits task {{task}}: it drops a missing issue and keeps issue 0.'

silence:
  - rule: loop-is-frequencies
    in: countTags
