mistakes:
  new-player-starts-at-zero:
    message: |
      Task {{task}} gives a new player 0 goals.

      The goal that brings a player onto the scoreboard counts too. What is their count once it is
      scored?
  new-player-starts-at-two:
    near: ['??', 'Maybe.withDefault']
    message: |
      Task {{task}} gives a new player 2 goals.

      Their first goal is counted twice. How many goals did they have before it?
  new-player-is-nan:
    concept: maybe
    message: |
      Task {{task}} gives a new player `NaN` goals.

      A Dict has no count for a new player, and arithmetic on `undefined` gives `NaN`. Decide what a
      missing count stands for before you add to it.
  ignores-new-player:
    concept: dicts
    message: |
      Task {{task}} leaves a new player off the scoreboard.

      Known players are counted. What should be stored when there is no count yet?
  known-player-unchanged:
    near: ['??', '||']
    message: |
      Task {{task}} adds a new player, but never raises a known player's count.

      Follow a count of 1 through your code. If you use `??` or `||`, mind that `+` is applied
      before either of them. If you use `++`, it gives the value from before the step.
  adds-no-goal:
    near: ['++']
    message: |
      Task {{task}} stores the player's old count, without the new goal.

      The value that goes into the Dict has to be the raised one. If you use `++` after a name, it
      gives the value from before the step.
  always-one-goal:
    near: ['Dict.insert']
    concept: dicts
    message: |
      Task {{task}} sets the player's count to 1, whatever it was.

      The new count depends on the old one. Which Dict function shows you the old value as it stores
      the new?
  goal-loses-other-players:
    near: ['Dict.singleton', 'Dict.fromList', 'Dict.empty']
    concept: dicts
    message: |
      Task {{task}} returns the scorer alone, and loses everyone else.

      Build the result from the scoreboard that you were given.
  counts-each-name-once:
    near: ['Dict.fromList', 'Dict.insert']
    concept: dicts
    message: |
      Task {{task}} gives every player 1 goal, however often they scored.

      A key that is stored again loses its old value. Each name has to add to the count so far.
  counts-one-short:
    message: |
      Task {{task}} counts one goal too few for every player.

      Look at the first time a name appears: what does its count start at?
  counts-one-over:
    message: |
      Task {{task}} counts one goal too many for every player.

      Look at the first time a name appears: is that goal counted twice?
  keeps-last-goal-only:
    concept: folds
    message: |
      Task {{task}} remembers only the last goal in the list.

      Each step has to build on the scoreboard from the step before. Which scoreboard does yours
      start from?
  keeps-first-goal-only:
    concept: folds
    message: |
      Task {{task}} counts only the first goal in the list.

      The result is ready only when every name has been seen. Where does your code stop?
  skips-first-goal:
    near: ['loop']
    message: |
      Task {{task}} misses the first goal in the list.

      Check where your walk through the list begins.
  skips-last-goal:
    near: ['loop']
    message: |
      Task {{task}} misses the last goal in the list.

      Check where your walk through the list ends.
  scoreboard-stays-empty:
    concept: folds
    message: |
      Task {{task}} returns an empty scoreboard, whoever scored.

      A Dict never changes: each update returns a new one. Is that new one carried to the next name,
      and returned at the end?
  drops-players-at-threshold:
    near: ['>', '<=']
    message: |
      Task {{task}} drops players who are exactly at the threshold.

      The task keeps everyone with at least that many goals. Which comparison says "at least"?
  keeps-the-insignificant:
    near: ['<', '>=']
    concept: dicts
    message: |
      Task {{task}} keeps the players that it should drop, and drops the rest.

      Does your condition describe who stays or who goes, and which of the two does the code around
      it expect?
  keeps-at-most-threshold:
    near: ['<=', '>']
    message: |
      Task {{task}} keeps players with at most the threshold's goals.

      The threshold is the lowest count that stays. Read your comparison aloud with a high scorer in
      mind.
  keeps-exact-count-only:
    near: ['===', '!==']
    message: |
      Task {{task}} keeps only players who are exactly at the threshold.

      Players above it stay too.
  zeroes-the-insignificant:
    near: ['Dict.map']
    concept: dicts
    message: |
      Task {{task}} sets low scorers to 0 and leaves them on the scoreboard.

      Their entries have to go. Which Dict function can return fewer entries than it was given?
  removes-the-player:
    near: ['Dict.remove']
    message: |
      Task {{task}} takes the player off the scoreboard.

      A player with 0 goals is still listed. A count of 0 and no entry are different things.
  reset-skips-absent-player:
    message: |
      Task {{task}} does not add a player who is absent.

      After a reset the player is on the scoreboard with 0, whether or not they were before. Does
      your code need to tell the two cases apart?
  reset-keeps-old-count:
    message: |
      Task {{task}} adds an absent player, but leaves a known player's count as it was.

      The old count plays no part in the new one.
  resets-everyone:
    near: ['Dict.map']
    concept: dicts
    message: |
      Task {{task}} resets every player on the scoreboard.

      Only the named player's entry changes. Which Dict functions work on a single key?
  reset-loses-other-players:
    near: ['Dict.singleton', 'Dict.fromList', 'Dict.empty']
    concept: dicts
    message: |
      Task {{task}} returns the reset player alone, and loses everyone else.

      Build the result from the scoreboard that you were given.
  prints-undefined:
    near: ['Dict.get']
    concept: maybe
    message: |
      Task {{task}} shows `undefined` as an absent player's count.

      A look-up gives `undefined` for a missing key, and text takes that in as a word. Supply a
      fallback first.
  absent-player-is-blank:
    concept: maybe
    message: |
      Task {{task}} returns an empty string for an absent player.

      An absent player is shown like any other, with 0 goals. The fallback belongs to the count, not
      to the whole text.
  absent-count-is-blank:
    near: ['Dict.get']
    concept: maybe
    message: |
      Task {{task}} leaves an absent player's count blank.

      How many goals has a player who is not on the scoreboard?
  no-space-after-colon:
    message: |
      Task {{task}} leaves out the space after the colon.

      Compare the two texts character by character.
  trailing-separator:
    message: |
      Task {{task}} puts a separator after the last player.

      Separators belong between players. Which array function places them so?
  leading-separator:
    message: |
      Task {{task}} puts a separator before the first player.

      Separators belong between players. Which array function places them so?
  no-space-after-comma:
    near: ['.join', 'Arr.join']
    message: |
      Task {{task}} separates players with a bare comma.

      The separator is a comma and a space. An array that is turned into text without being given a
      separator gets the comma alone.
  reverse-order:
    near: ['Dict.foldr', 'Arr.foldr', '.unshift']
    concept: folds
    message: |
      Task {{task}} lists the players in reverse order.

      Check the direction in which you walk the Dict, and the end of the result to which you add
      each player.
  sorts-the-lines:
    near: ['.sort', '.toSorted', 'Arr.sortBy']
    concept: ordering
    message: |
      Task {{task}} orders the players by their whole text, not by name.

      What follows a name then takes part in the comparison, and a space sorts before a colon. In
      which order does the Dict hand you its entries?
  sorts-by-locale:
    near: ['.localeCompare']
    concept: ordering
    message: |
      Task {{task}} orders the names as a phone book would, not as the Dict does.

      A Dict compares character codes, so capitals come first. Its entries already arrive in the
      order that the task wants.
  sorts-by-goals:
    near: ['.sort', '.toSorted', 'Arr.sortBy']
    message: |
      Task {{task}} orders the players by their goals.

      The task wants the Dict's own key order.
  plain-object-order:
    near: ['Object.entries', 'Object.keys', 'Object.fromEntries']
    concept: ordering
    message: |
      Task {{task}} puts names that look like whole numbers first, in numeric order.

      A plain object orders its keys that way. The Dict's entries already arrive in the order that
      the task wants.
  count-before-name:
    concept: dicts
    message: |
      Task {{task}} shows the count before the name.

      A Dict's callbacks get `(value, key)`, while its entries are `[key, value]`. Check which of
      the two you are reading.
  hides-players-at-zero:
    message: |
      Task {{task}} leaves out players who have 0 goals.

      Everyone on the scoreboard is shown. If you test the count as a condition, mind that 0 counts
      as false.
  first-game-wins:
    near: ['Dict.union']
    concept: dicts
    message: |
      Task {{task}} keeps only the first game's count for a player who is in both.

      When both Dicts have a key, the two values have to be combined. Which Dict functions let you
      say how?
  second-game-wins:
    near: ['Dict.union', 'Dict.insert', 'Dict.fromList']
    concept: dicts
    message: |
      Task {{task}} keeps only the second game's count for a player who is in both.

      A key that is stored again loses its old value. Which Dict functions let you combine the two?
  best-game-wins:
    near: ['Math.max']
    message: |
      Task {{task}} keeps the higher count for a player who is in both games.

      The goals of both games count.
  loses-second-only-players:
    concept: dicts
    message: |
      Task {{task}} loses players who are only in the second game.

      There are three cases: first game only, second game only, and both. Which does your code never
      store?
  loses-first-only-players:
    concept: dicts
    message: |
      Task {{task}} loses players who are only in the first game.

      There are three cases: first game only, second game only, and both. Which does your code never
      store?
  keeps-shared-players-only:
    concept: dicts
    message: |
      Task {{task}} keeps only the players who are in both games.

      Someone who played one game stays too, with that game's count.
  second-game-counts-one:
    near: ['updateGoalCountForPlayer']
    message: |
      Task {{task}} adds 1 for each player of the second game, whatever they scored there.

      Each entry of the second game carries a count of its own.

advice:
  insert-is-enough:
    in: resetPlayerGoalCount
    uses: [Dict.update, Dict.upsert]
    without: [Dict.insert]
    type: informative
    message: |
      Task {{task}} has no need of the old count, which is what `{{used}}` is for.

      `Dict.insert` stores a value whether or not the key is there.
  combine-in-one-step:
    in: combineGames
    uses: [loop, Dict.foldl, Dict.foldr, Arr.foldl, .reduce, .forEach]
    without: [Dict.unionWith, Dict.merge]
    type: informative
    concept: dicts
    message: |
      Task {{task}} walks through the entries itself.

      `Dict.unionWith` does the walk, and asks you only about the keys that both Dicts have.

praise:
  uses-update:
    in: updateGoalCountForPlayer
    uses: [Dict.update, Dict.upsert]
    without: [Dict.get, Dict.member]
    message: '`{{used}}` suits task {{task}}: one step covers a new player and a known one.'
  reuses-task-one:
    in: aggregateScorers
    uses: [updateGoalCountForPlayer]
    message: Task {{task}} builds on task 1, so the rule for a goal lives in one place.
  merges-in-one-step:
    in: combineGames
    uses: [Dict.unionWith, Dict.merge]
    message: '`{{used}}` suits task {{task}}: it pairs up the players of both games for you.'

silence:
  - rule: loop-is-frequencies
    in: aggregateScorers
