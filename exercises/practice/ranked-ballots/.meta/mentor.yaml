mistakes:
  omits-zero-votes:
    near: ['Dict.frequencies', 'Dict.filterGroupBy']
    concept: grouping
    message: |
      `{{function}}` leaves out candidates who got no votes.

      Counting finds only the names that come up. Everyone in `running` needs an entry, if only to
      drop out.
  first-choice-only:
    message: |
      `{{function}}` throws a ballot away when its first choice is not running.

      The vote passes down the ballot, to the first name that is running.
  counts-every-choice:
    message: |
      `{{function}}` gives a vote to every running name on a ballot.

      A ballot is one vote. Later choices matter only when the earlier ones are out.
  follows-order-of-running:
    near: ['.find']
    message: |
      `{{function}}` gives a ballot's vote to whichever of its names comes first in `running`.

      The voter's order decides. Which of the two lists should you search, and which only consult?
  half-is-enough:
    near: ['>=']
    message: |
      `{{function}}` elects a candidate with exactly half of the votes.

      A majority is more than half.
  majority-of-all-ballots:
    message: |
      `{{function}}` asks for more than half of all the ballots.

      Some ballots count for nobody. The majority is of the votes that were counted in this round.
  drops-one-at-a-time:
    near: ['Arr.minimumBy', 'Dict.find']
    concept: selecting
    message: |
      `{{function}}` drops only one of the candidates who share the fewest votes.

      They all drop out in the same round. Find the lowest count first, then everyone who has it.
  omits-last-round:
    message: |
      `{{function}}` leaves the deciding round out of `rounds`.

      Every round that was counted belongs there, the last one too.
  rounds-reversed:
    message: |
      `{{function}}` lists the rounds from the last to the first.

      Check the end of the list to which you add each round.
  winners-in-given-order:
    concept: ordering
    message: |
      `{{function}}` lists tied winners in the order of `candidates`.

      They come in a Dict's key order, and the last round is a Dict.

praise:
  reuses-count:
    in: runElection
    uses: [countRound]
    message: |
      `{{function}}` builds on `countRound`, so the rule for a ballot lives in one place.
