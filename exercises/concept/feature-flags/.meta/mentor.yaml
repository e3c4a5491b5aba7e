mistakes:
  drops-on-last-day:
    near: ['<=', '>']
    message: |
      Task {{task}} drops a flag on its last day.

      A flag is valid up to and including that day.
  drops-permanent-flags:
    concept: maybe
    message: |
      Task {{task}} drops the flags that have no last day.

      Those are permanent. Follow one through your condition.
  permanent-ends-on-day-zero:
    near: ['??', '||']
    concept: maybe
    message: |
      Task {{task}} treats a flag without a last day as one that ended on day 0.

      Such a flag is permanent, so no day is too late for it.
  day-zero-is-permanent:
    concept: maybe
    message: |
      Task {{task}} treats a last day of 0 as no last day.

      As a condition, 0 counts as false. Only `undefined` marks a permanent flag.
  keeps-the-expired:
    near: ['Dict.filter', 'Dict.removeWhen']
    concept: selecting
    message: |
      Task {{task}} keeps the expired flags, and drops the rest.

      The callback of `filter` says what stays, and that of `removeWhen` says what goes.
  keeps-the-retired:
    near: ['Dict.keepOnly', 'Dict.filter']
    concept: selecting
    message: |
      Task {{task}} keeps the named flags, and drops the rest.

      Here the list says what goes.
  retires-last-name-only:
    near: ['Dict.remove']
    concept: selecting
    message: |
      Task {{task}} removes only the last name in the list.

      Each removal has to start from the Dict that the one before returned. One library function
      takes the whole list.
  retires-first-name-only:
    near: ['Dict.remove']
    concept: selecting
    message: |
      Task {{task}} removes only the first name in the list.

      Every name counts. One library function takes the whole list.
  hides-the-allowed:
    near: ['Dict.removeMany', 'Dict.removeWhen']
    concept: selecting
    message: |
      Task {{task}} drops the allowed flags, and sends the rest.

      Here the list says what stays.
  empty-list-allows-all:
    concept: selecting
    message: |
      Task {{task}} sends every flag when the list is empty.

      An empty list allows nothing, and needs no case of its own.
  matches-part-of-name:
    near: ['.includes', '.startsWith']
    concept: selecting
    message: |
      Task {{task}} sends a flag whose name only contains an allowed name.

      Names are compared whole. On a string, `includes` looks for a part.
  countdown-reversed:
    message: |
      Task {{task}} subtracts the wrong way round.

      A last day in the future gives a positive number.
  countdown-hides-expired:
    message: |
      Task {{task}} leaves out expired flags.

      They are listed, with a negative number. Only permanent flags are left out.
  countdown-hides-zero:
    near: ['||']
    concept: maybe
    message: |
      Task {{task}} leaves out a flag that has 0 days left.

      0 is a result like any other, though it counts as false in a condition.
  countdown-skips-day-zero:
    concept: maybe
    message: |
      Task {{task}} leaves out a flag whose last day is day 0.

      As a condition, 0 counts as false. Only `undefined` marks a permanent flag.
  countdown-lists-permanent:
    near: ['Dict.map', '??']
    concept: selecting
    message: |
      Task {{task}} lists permanent flags, as if they ended on day 0.

      They have to be left out. Which relative of `Dict.map` can drop an entry?
  needs-every-flag:
    near: ['Dict.all', '.every']
    concept: selecting
    message: |
      Task {{task}} asks whether every flag is part of the way out.

      One such flag is enough, and with no flags there is none.
  counts-full-rollout:
    message: |
      Task {{task}} counts a flag at 100 percent as rolling out.

      That flag has arrived. Both ends of the range are left out.
  counts-zero-rollout:
    message: |
      Task {{task}} counts a flag at 0 percent as rolling out.

      That flag has not started. Both ends of the range are left out.
  counts-any-flag:
    near: ['||', '>=', '<=']
    message: |
      Task {{task}} counts every flag as rolling out, even at 0 or 100 percent.

      Both comparisons are strict, and both have to hold at once.
  finds-last-match:
    concept: selecting
    message: |
      Task {{task}} returns the last matching flag in key order.

      The search should stop at the first.
  ignores-owner:
    message: |
      Task {{task}} can return a flag that belongs to someone else.

      The flag has to pass two tests: its owner and its rollout.
  ignores-rollout:
    message: |
      Task {{task}} returns the owner's first flag, whatever its rollout.

      Only a flag at 100 percent is ready to be cleaned up.
  returns-whole-entry:
    near: ['Dict.find']
    concept: selecting
    message: |
      Task {{task}} returns the whole `[name, flag]` entry.

      The task wants the name alone. Mind that there may be no entry to take it from.

advice:
  retire-by-keys:
    in: retire
    uses: [Dict.remove, Dict.filter, Dict.removeWhen]
    without: [Dict.removeMany]
    type: informative
    concept: selecting
    message: |
      Task {{task}} works through the keys with `{{used}}`.

      `Dict.removeMany` takes the list of names as it is.
  allow-by-keys:
    in: forBrowser
    uses: [Dict.filter, Dict.removeWhen, Dict.insert]
    without: [Dict.keepOnly]
    type: informative
    concept: selecting
    message: |
      Task {{task}} works through the keys with `{{used}}`.

      `Dict.keepOnly` takes the list of names as it is.
  ask-without-filtering:
    in: isRollingOut
    uses: [Dict.filter, .filter]
    without: [Dict.any]
    type: informative
    concept: selecting
    message: |
      Task {{task}} collects flags to answer a yes-or-no question.

      `Dict.any` stops at the first flag that passes.

praise:
  selects-and-changes:
    in: daysLeft
    uses: [Dict.filterMap]
    message: '`Dict.filterMap` suits task {{task}}: one callback both selects and computes.'
  stops-at-first-match:
    in: nextCleanup
    uses: [Dict.find]
    message: '`Dict.find` suits task {{task}}: it goes in key order and stops at the first match.'
