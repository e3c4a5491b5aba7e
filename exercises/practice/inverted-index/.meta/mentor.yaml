mistakes:
  last-page-wins:
    near: ['Dict.fromList', 'Dict.insert']
    concept: collisions
    message: |
      `{{function}}` remembers only the last page of each word.

      A key that is stored again loses its old value. How should two sets of pages combine?
  keeps-case:
    message: |
      `{{function}}` indexes words with their capitals.

      `Tea` and `tea` are one word, and the index holds it in lower case.
  splits-at-spaces-only:
    near: ['.split']
    message: |
      `{{function}}` leaves punctuation in the words.

      Every character that is not a letter or a digit separates words. A regular expression can say
      so.
  indexes-empty-word:
    near: ['.split']
    message: |
      `{{function}}` indexes the empty string as a word.

      Splitting gives an empty piece when the text is empty, or has a separator at either end. Drop
      those pieces, or match the words in place of the gaps.
  underscore-joins-words:
    near: ['.match', '.split']
    message: |
      `{{function}}` treats `_` as part of a word.

      It separates words here. If you use a pattern, mind that `\w` and the range `A-z` both cover it.
  drops-digits:
    near: ['.match', '.split']
    message: |
      `{{function}}` treats digits as separators.

      A word is a run of letters and digits, so `mp3` is one word.
  keeps-empty-sets:
    near: ['Dict.map']
    concept: selecting
    message: |
      `{{function}}` keeps words that have no pages left.

      No set in an index is empty. Which Dict function can change an entry or drop it?
  removes-shared-words:
    near: ['Dict.filter', 'Dict.removeWhen']
    concept: sets
    message: |
      `{{function}}` drops every word of the page, even those that other pages have too.

      Take the page out of the set first. The word goes only if nothing is left.
  any-wanted-word:
    near: ['SortedSet.union']
    concept: sets
    message: |
      `{{function}}` finds pages that have any of the wanted words.

      A page needs all of them. Which set operation keeps only what two sets share?
  never-finds:
    near: ['SortedSet.intersect']
    concept: sets
    message: |
      `{{function}}` finds no pages, whatever the query.

      If you intersect the sets, look at where you start: nothing is shared with an empty set.
  skips-unknown-word:
    near: ['Dict.get', 'Dict.keepOnly']
    concept: maybe
    message: |
      `{{function}}` skips a wanted word that is not in the index.

      No page has that word, so no page has them all. Which set stands for "on no page"?
  ignores-unwanted:
    concept: sets
    message: |
      `{{function}}` finds pages that contain an unwanted word.

      Which set operation takes the items of one set out of another?
  query-keeps-case:
    near: ['Dict.get']
    message: |
      `{{function}}` does not recognise a word of the query that has a capital.

      The index is in lower case, and the words of both lists may come in any case.
  empty-query-finds-all:
    near: ['.every']
    message: |
      `{{function}}` finds pages when no word is wanted.

      "Has every wanted word" is true of any page when the list is empty, so that case needs a rule
      of its own.
  sorts-as-text:
    near: ['.sort', '.toSorted']
    concept: ordering
    message: |
      `{{function}}` orders the ids as text, so 10 comes before 9.

      Without a comparison, an array sorts its items as strings. A SortedSet of numbers is already
      in the right order.

praise:
  combines-collisions:
    in: buildIndex
    uses: [Dict.fromListDedupe, Dict.insertDedupe, Dict.unionWith]
    message: |
      `{{used}}` suits `{{function}}`: it finds the words that come up again, and asks only how to
      combine their pages.
  uses-set-algebra:
    in: search
    uses: [SortedSet.intersect]
    message: |
      `SortedSet.intersect` lets `{{function}}` say what it means: the pages that the words have in
      common.
