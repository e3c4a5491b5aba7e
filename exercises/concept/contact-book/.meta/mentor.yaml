mistakes:
  first-contact-stays:
    concept: collisions
    message: |
      Task {{task}} keeps the first contact for a repeated address.

      The last in the list stays. What does a Dict do with a repeated key when you give it no rule?
  newest-contact-stays:
    message: |
      Task {{task}} keeps the most recently edited contact for a repeated address.

      That is the rule of task 2. Here only the place in the list counts.
  keyed-by-name:
    message: |
      Task {{task}} files the contacts under their names.

      A book is keyed by email address.
  tie-goes-to-later:
    near: ['>=', '<=', '>', '<']
    concept: collisions
    message: |
      Task {{task}} keeps the later contact when two were edited on the same day.

      On a tie the first in the list stays, so a newcomer has to be strictly newer.
  oldest-stays:
    near: ['<', '>']
    concept: collisions
    message: |
      Task {{task}} keeps the contact with the lowest `edited`.

      Higher is newer. Read your comparison aloud, and check which contact each outcome keeps.
  ignores-edit-day:
    near: ['Dict.fromListBy', 'Dict.fromList']
    concept: collisions
    message: |
      Task {{task}} keeps the last contact in the list, however old it is.

      That is what happens when a collision has no rule. Which functions let you give one?
  last-note-only:
    near: ['Dict.fromList', 'Dict.insert']
    concept: collisions
    message: |
      Task {{task}} keeps only the last note for each name.

      A key that is stored again loses its old value, unless you say how to combine the two.
  notes-reversed:
    concept: collisions
    message: |
      Task {{task}} joins the notes in reverse order.

      The text so far comes first and the newcomer second, in the result as in a `combine`
      callback's parameters.
  separator-before-notes:
    near: ['??', '||']
    concept: collisions
    message: |
      Task {{task}} puts a separator before each name's first note.

      A first note has nothing to be joined to. The Dedupe functions store it as it is.
  no-space-after-semicolon:
    message: |
      Task {{task}} leaves out the space after the semicolon.

      Compare the two texts character by character.
  note-replaces-text:
    near: ['Dict.insert']
    concept: collisions
    message: |
      Task {{task}} replaces the name's text with the new note.

      The old text stays in front of it. Which relative of `Dict.insert` lets you combine the two?
  note-goes-first:
    concept: collisions
    message: |
      Task {{task}} puts the new note before the old text.

      It belongs after. A `combine` callback gets the old value first.
  separator-for-new-name:
    near: ['??', '||']
    concept: collisions
    message: |
      Task {{task}} puts a separator before a new name's note.

      A new name gets the note alone. Join only when there is a text to join to.
  undefined-for-new-name:
    near: ['Dict.update', 'Dict.get']
    concept: maybe
    message: |
      Task {{task}} writes `undefined` before a new name's note.

      A new name has no text yet, and gets the note alone.
  first-name-stays:
    near: ['Dict.foldr']
    concept: collisions
    message: |
      Task {{task}} keeps the first name for a shared number.

      The last in key order stays. Check the direction of your walk, and what happens to a key that
      is taken.
  shared-number-dropped:
    message: |
      Task {{task}} leaves out a number that people share.

      Every number stays, with the last of its names in key order.
  compacts-too-early:
    near: ['.replaceAll', '.replace']
    message: |
      Task {{task}} takes the spaces out of the numbers.

      That is task 6. Here each number becomes a key as it is.
  first-space-only:
    near: ['.replace']
    message: |
      Task {{task}} takes out only the first space of each number.

      `replace` stops at its first match, unless its pattern has the `g` flag. It has a relative
      that goes on.
  trims-the-ends-only:
    near: ['.trim']
    message: |
      Task {{task}} takes out the spaces at the ends of a number, and leaves those inside it.

      Every space has to go, wherever it stands.
  compacts-the-names:
    near: ['Dict.map']
    concept: collisions
    message: |
      Task {{task}} takes the spaces out of the names, and leaves the numbers.

      The numbers are the keys. Which function changes those?
  first-number-stays:
    concept: collisions
    message: |
      Task {{task}} keeps the first entry when numbers become equal.

      The entry that was last in the old key order stays.
  keeps-digits-only:
    near: ['.replace', '.replaceAll']
    message: |
      Task {{task}} takes signs such as `+` out of the numbers too.

      Only the spaces go.
  local-always-wins:
    near: ['Dict.union']
    concept: collisions
    message: |
      Task {{task}} keeps the local contact even when the remote one is newer.

      An address in both books needs a decision. Which relative of `Dict.union` asks you for one?
  remote-always-wins:
    near: ['Dict.union', 'Dict.fromList']
    concept: collisions
    message: |
      Task {{task}} keeps the remote contact even when the local one is newer.

      An address in both books needs a decision. Which relative of `Dict.union` asks you for one?
  tie-goes-to-remote:
    concept: collisions
    message: |
      Task {{task}} keeps the remote contact when both were edited on the same day.

      The remote one has to be strictly newer to win. Check your comparison, and which book you pass
      first.
  older-contact-wins:
    near: ['<', '>']
    message: |
      Task {{task}} keeps the older contact of the two.

      A higher `edited` is newer. Check which contact each outcome of your comparison keeps.
  loses-remote-only:
    near: ['Dict.map']
    concept: dicts
    message: |
      Task {{task}} loses the addresses that only the remote book has.

      There are three cases: local only, remote only, and both. Which does your code never store?

advice:
  insert-can-combine:
    in: addNote
    uses: [Dict.get, Dict.member]
    without: [Dict.insertDedupe, Dict.update, Dict.upsert]
    type: informative
    concept: collisions
    message: |
      Task {{task}} looks for the name with `{{used}}` before it stores the note.

      `Dict.insertDedupe` does both, and calls you only when the name has a text already.
  invert-has-a-name:
    in: callerId
    without: [Dict.invert, Dict.invertAll]
    type: informative
    concept: collisions
    message: |
      Task {{task}} swaps the keys and values itself.

      `Dict.invert` does that, with the same rule for a collision.
  map-keys-has-a-name:
    in: compactNumbers
    without: [Dict.mapKeys]
    type: informative
    concept: collisions
    message: |
      Task {{task}} moves the entries to their new keys itself.

      `Dict.mapKeys` does that, with the same rule for a collision.

praise:
  combines-on-collision:
    in: collectNotes
    uses: [Dict.fromListDedupe, Dict.insertDedupe]
    without: [Dict.get, Dict.member]
    message: '`{{used}}` suits task {{task}}: a first note needs no case of its own.'
  syncs-in-one-step:
    in: syncBooks
    uses: [Dict.unionWith]
    message: '`Dict.unionWith` suits task {{task}}: only an address in both books needs a decision.'

silence:
  - rule: get-then-insert
    in: addNote
