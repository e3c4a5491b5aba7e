mistakes:
  muted-becomes-default:
    near: ['||']
    concept: maybe
    message: |
      Task {{task}} turns a muted app up to 50.

      A volume of 0 is a choice, but `||` and `if` count it as false. Which operator replaces a
      missing value only?
  volume-has-no-default:
    concept: maybe
    message: |
      Task {{task}} gives `undefined` when the volume is missing.

      The caller needs a number every time. Supply the fallback.
  missing-volume-is-zero:
    near: ['??', 'Maybe.withDefault']
    message: |
      Task {{task}} gives 0 when the volume is missing.

      That would mute the app for every new user. The fallback is 50.
  always-default-volume:
    near: ['Maybe.withDefault']
    concept: maybe
    message: |
      Task {{task}} gives 50, whatever the user chose.

      The value comes first and the fallback second, both with `??` and with `Maybe.withDefault`.
  undefined-volume-counts:
    near: ['...']
    concept: maybe
    message: |
      Task {{task}} gives `undefined` when the field is there and holds `undefined`.

      That counts as missing too. Look at the field's value, not at whether the field exists.
  autoplay-always-on:
    near: ['||']
    concept: maybe
    message: |
      Task {{task}} says that autoplay is on, whatever was chosen.

      `false` is a choice. `||` passes over it, so a chain of them that ends in `true` is always
      `true`. Which operator passes over a missing value only?
  users-off-never-counts:
    near: ['||']
    concept: maybe
    message: |
      Task {{task}} treats a user who has switched autoplay off as one who has not chosen.

      `false` is a choice. The account has a say only when the user's setting is missing.
  account-beats-user:
    near: ['??']
    message: |
      Task {{task}} lets the account overrule the user.

      In a chain of fallbacks the first value that is there wins. Whose choice should be first?
  autoplay-defaults-to-off:
    near: ['??', 'Maybe.withDefault']
    message: |
      Task {{task}} switches autoplay off when nobody has chosen.

      With both settings missing, it is on.
  autoplay-has-no-default:
    near: ['??']
    concept: maybe
    message: |
      Task {{task}} gives `undefined` when nobody has chosen.

      The account's setting may be missing too, so it needs a fallback of its own.
  ignores-the-account:
    message: |
      Task {{task}} ignores the account's setting.

      There are three sources: the user, then the account, then the default.
  either-off-wins:
    near: ['&&']
    message: |
      Task {{task}} keeps autoplay off for a user who has switched it on, if the account has it off.

      Once the user has chosen, the account has no say.
  undefined-hides-account:
    near: ['...']
    concept: maybe
    message: |
      Task {{task}} ignores the account when the user's field is there and holds `undefined`.

      That counts as missing too, but a spread copies it like any other value. Fall back on the
      value, not on the field.
  zero-minutes-is-missing:
    concept: maybe
    message: |
      Task {{task}} treats 0 minutes as a missing setting.

      0 means "lock at once", but it counts as false in a condition. Ask whether the value is
      `undefined`, or let `Maybe.map` ask.
  missing-timer-is-zero:
    near: ['??', '||', 'Maybe.withDefault']
    concept: maybe
    message: |
      Task {{task}} gives 0 when the setting is missing.

      That would lock the screen at once, when it should never lock. No fallback fits here: which
      Maybe function leaves a missing value missing?
  missing-timer-is-nan:
    near: ['*']
    concept: maybe
    message: |
      Task {{task}} gives `NaN` when the setting is missing.

      Arithmetic on `undefined` gives `NaN`. Multiply only when there is a number.
  stays-in-minutes:
    message: |
      Task {{task}} gives the minutes, not the seconds.

      A value that is there has to be converted, and the converted one returned.
  returns-the-theme:
    near: ['.find']
    concept: maybe
    message: |
      Task {{task}} gives the whole theme, not its accent.

      One step is left: read a field of a value that may be missing.
  missing-accent-is-blank:
    near: ['??', '||', 'Maybe.withDefault']
    concept: maybe
    message: |
      Task {{task}} gives `''` when there is no accent.

      The caller could not tell that from a colour. The result is a Maybe, so it can stay missing.
  falls-back-on-first-theme:
    message: |
      Task {{task}} uses the first theme when the chosen one is missing or not installed.

      There is no default theme. In both cases the result is `undefined`.
  checks-first-theme-only:
    near: ['loop']
    message: |
      Task {{task}} finds the chosen theme only if it is first in the list.

      A search can give up only when it has seen every theme. Where does yours stop?
  ignores-the-choice:
    near: ['.find']
    message: |
      Task {{task}} gives the first theme's accent, whichever theme is chosen.

      Compare each theme's name with the one in the settings. Check that the two sides of your
      comparison are different things.
  midnight-is-missing:
    near: ['&&', '||']
    concept: maybe
    message: |
      Task {{task}} gives `'off'` when one of the hours is midnight.

      Hour 0 counts as false in a condition. Ask whether each hour is `undefined`, or let
      `Maybe.map2` ask.
  one-hour-is-enough:
    near: ['&&', '||']
    concept: maybe
    message: |
      Task {{task}} shows `undefined` as an hour when only one of the two is missing.

      The text needs both hours, so either being missing means `'off'`.
  missing-hour-is-midnight:
    near: ['??', '||', 'Maybe.withDefault']
    concept: maybe
    message: |
      Task {{task}} shows a missing hour as midnight.

      The fallback belongs to the whole text, not to each hour.
  never-off:
    concept: maybe
    message: |
      Task {{task}} shows `undefined` as an hour, and never gives `'off'`.

      Text takes in `undefined` as a word, so a fallback after it never applies. Build the text only
      when both hours are there.
  off-is-undefined:
    near: ['Maybe.map2']
    concept: maybe
    message: |
      Task {{task}} gives `undefined` when an hour is missing.

      The text is right when there is one. It still needs its fallback.
  pads-the-hours:
    near: ['.padStart']
    message: |
      Task {{task}} puts a zero before an hour of one digit.

      The hours are shown as they are: `7:00`.

advice:
  map-says-it-in-one-step:
    in: lockAfterSeconds
    uses: ['===', '!==']
    without: [Maybe.map, Maybe.andThen]
    type: informative
    concept: maybe
    message: |
      Task {{task}} makes its own check for a missing value, and that works.

      `Maybe.map` is a name for this pattern: change the value if it is there.

praise:
  keeps-muted-volume:
    in: volumeOf
    uses: ['??', Maybe.withDefault]
    without: ['||', '===', '!==']
    message: '`{{used}}` suits task {{task}}: it replaces a missing volume and leaves 0 alone.'
  maps-the-timer:
    in: lockAfterSeconds
    uses: [Maybe.map]
    without: ['===', '!==']
    message: '`Maybe.map` suits task {{task}}: the conversion never has to think about a missing value.'
  combines-both-hours:
    in: describeQuietHours
    uses: [Maybe.map2]
    without: ['===', '!==']
    message: '`Maybe.map2` suits task {{task}}: one call checks both hours, and midnight counts.'
