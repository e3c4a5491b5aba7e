mistakes:
  read-is-no-use:
    message: |
      `{{function}}` leaves `recent` as it was.

      Reading a page is a use. Its URL moves to the front, so that it is the last to be forgotten.
  read-lists-url-twice:
    message: |
      `{{function}}` puts the URL at the front of `recent`, and leaves it in its old place too.

      Each URL is listed once. Moving it is a removal as well as an insertion.
  miss-is-listed:
    message: |
      `{{function}}` adds a URL to `recent` although its page is not cached.

      `recent` lists the keys of `pages` and nothing else. A miss leaves the cache as it was.
  empty-page-is-a-miss:
    concept: maybe
    message: |
      `{{function}}` treats an empty page as one that is not cached.

      As a condition, `''` counts as false. Only `undefined` means that the page is missing.
  empty-page-is-no-use:
    concept: maybe
    message: |
      `{{function}}` does not count the reading of an empty page as a use.

      As a condition, `''` counts as false. Only `undefined` means that the page is missing.
  never-evicts:
    message: |
      `{{function}}` lets the cache hold more pages than its capacity.

      When there is one too many, the last URL of `recent` has to go, with its page.
  evicted-page-stays:
    concept: selecting
    message: |
      `{{function}}` drops the least recent URL from `recent`, but keeps its page.

      The two have to agree. Which Dict functions take a list of keys to drop or to keep?
  replacing-evicts:
    message: |
      `{{function}}` forgets another page when it replaces one in a full cache.

      A replacement needs no extra room. What if you store first, and look at the size afterwards?
  replacing-is-no-use:
    message: |
      `{{function}}` leaves a replaced page at its old place in `recent`.

      Storing is a use, whether the URL is new or not.
  stores-without-room:
    message: |
      `{{function}}` keeps a page in a cache whose capacity is 0.

      There the new page is itself the one too many. What if you store first, and look at the size
      afterwards?
  keeps-least-recent:
    message: |
      `{{function}}` keeps the least recent pages and forgets the most recent.

      `recent` starts with the most recent URL, so the ones to forget are at its end.
  keeps-old-capacity:
    message: |
      `{{function}}` returns a cache with the old capacity.

      The result has to carry the new one, or the next `store` goes by the wrong limit.
  resize-keeps-pages:
    concept: selecting
    message: |
      `{{function}}` shortens `recent`, but keeps every page.

      The two have to agree. Which Dict functions take a list of keys to drop or to keep?
  matches-anywhere:
    near: ['.includes']
    message: |
      `{{function}}` forgets URLs that have the prefix anywhere in them.

      Only those that start with it go.
  forgotten-url-stays-listed:
    message: |
      `{{function}}` forgets the pages, but leaves their URLs in `recent`.

      `recent` lists the keys of `pages` and nothing else.
  recent-in-key-order:
    near: ['Dict.keys']
    message: |
      `{{function}}` puts `recent` in the order of the URLs' text.

      A Dict is in key order, and knows nothing of use. The order has to come from the old `recent`.

praise:
  evicts-in-one-place:
    in: store
    uses: [resize]
    message: |
      `{{function}}` builds on `resize`, so it needs no rule of its own for which pages fit.
  selects-by-keys:
    in: resize
    uses: [Dict.removeMany, Dict.keepOnly]
    message: |
      `{{used}}` suits `{{function}}`: one call brings the pages in line with a list of URLs.
