mistakes:
  splits-at-max-gap:
    near: ['>=']
    message: |
      `{{function}}` starts a new session after a gap of exactly `maxGap`.

      A click that comes at most `maxGap` later belongs to the same session. Which comparison says
      "at most"?
  gap-from-session-start:
    message: |
      `{{function}}` measures the gap from the session's first click.

      A session goes on for as long as the clicks keep coming. The gap runs from the previous click.
  trusts-log-order:
    message: |
      `{{function}}` takes the clicks in the order of the log.

      The log is in no particular order. "The previous click" means the previous in time.
  sorts-times-as-text:
    near: ['.sort', '.toSorted']
    concept: ordering
    message: |
      `{{function}}` orders the times as text, so 10 comes before 9.

      Without a comparison, an array sorts its items as strings. `Arr.sortBy` compares numbers as
      numbers.
  loses-last-session:
    concept: folds
    message: |
      `{{function}}` loses each user's last session.

      If a session is stored only when the next one begins, one is still open when the clicks run
      out.
  latest-session-first:
    near: ['.unshift', 'Arr.foldr']
    concept: folds
    message: |
      `{{function}}` lists each user's sessions from the latest to the earliest.

      Check the direction of your walk, and the end of the list to which you add each session.
  merges-equal-clicks:
    near: ['Set', 'SortedSet.fromList']
    message: |
      `{{function}}` counts a user's clicks in the same second as one.

      Each of them counts. A set, or a Dict keyed by time, keeps only one.
  closes-a-second-early:
    message: |
      `{{function}}` does not count a session in its last second.

      A session is open at its `end` too. What is the first second in which it is closed?
  closes-a-second-late:
    message: |
      `{{function}}` still counts a session in the second after its `end`.

      When one session has closed and another opens in that same second, they are not open together.
      Take all the changes of a second before you look at the count.
  counts-overlaps-of-one-session:
    message: |
      `{{function}}` counts all the sessions that overlap one session, even if they miss each other.

      Two short sessions can lie within a long one, and never be open together. Count what is open
      in a single second.
  empty-peak-is-infinite:
    near: ['Math.max']
    message: |
      `{{function}}` returns `-Infinity` when there are no sessions.

      That is what `Math.max` gives for no numbers. Which number should the search for the peak
      start from?

praise:
  groups-first:
    in: findSessions
    uses: [Dict.groupBy, Map.groupBy]
    message: |
      `{{used}}` suits `{{function}}`: it gathers the clicks that belong together in one step.
