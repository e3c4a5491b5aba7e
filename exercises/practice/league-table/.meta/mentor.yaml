mistakes:
  last-match-wins:
    near: ['Dict.fromList', 'Dict.insert']
    concept: collisions
    message: |
      `{{function}}` keeps only the last match of each team.

      A key that is stored again loses its old value. Which Dict functions let you combine the two?
  home-teams-only:
    message: |
      `{{function}}` counts each match for the home team only.

      A match changes two tallies. The away team has a result too.
  away-goals-not-turned:
    message: |
      `{{function}}` gives the away team the home team's goals.

      What one side scores, the other concedes.
  draw-is-a-loss:
    message: |
      `{{function}}` gives no points for a draw.

      A match has three outcomes. Equal goals earn each team 1 point.
  two-points-for-a-win:
    message: |
      `{{function}}` gives 2 points for a win.

      In this league a win is worth 3.
  worst-first:
    concept: ordering
    message: |
      `{{function}}` puts the worst team first.

      Keys and sorts run from low to high. What can you do to a number so that a higher one comes
      earlier?
  points-only:
    concept: ordering
    message: |
      `{{function}}` ranks by points alone.

      Goal difference and then goals scored break a tie. A tuple compares several things in turn.
  ignores-goals-scored:
    concept: ordering
    message: |
      `{{function}}` treats teams as level when their points and goal difference are equal.

      There is a third criterion: more goals scored.
  lower-difference-first:
    concept: ordering
    message: |
      `{{function}}` puts the lower goal difference first when points are equal.

      Higher is better for all three criteria. Check the direction of the second.
  no-shared-positions:
    message: |
      `{{function}}` gives level teams different positions.

      A position depends on how many teams are better, and not on the row's place in the list.
  skips-no-positions:
    message: |
      `{{function}}` leaves no gap in the positions after level teams.

      Two teams in first place are followed by the third. Count the better teams, not the better
      positions.
  positions-from-zero:
    message: |
      `{{function}}` counts positions from 0.

      The best team is in position 1.
  loses-level-teams:
    near: ['Dict.fromListBy', 'Dict.mapKeys', 'Dict.fromList']
    concept: collisions
    message: |
      `{{function}}` keeps only one of the teams that are level.

      If their results are a key, level teams collide. Which Dict function keeps every item of a
      key?
  names-by-locale:
    near: ['.localeCompare']
    concept: ordering
    message: |
      `{{function}}` lists level teams as a phone book would, not in the Dict's key order.

      A Dict compares character codes, so capitals come first. Its entries already arrive in that
      order.

praise:
  combines-collisions:
    in: tallyMatches
    uses: [Dict.fromListDedupe, Dict.insertDedupe, Dict.unionWith]
    message: |
      `{{used}}` suits `{{function}}`: you say how two tallies combine, and it finds the teams that
      need it.
