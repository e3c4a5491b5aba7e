mistakes:
  scores-stay-text:
    near: ['Object.entries', 'Object.keys']
    message: |
      `{{function}}` gives each score as text, not as a number.

      An object's keys are strings, even when they are written as numbers. Convert each score.
  letters-stay-capitals:
    message: |
      `{{function}}` keeps the letters as capitals.

      The new table's keys are small letters.
  converts-nothing:
    message: |
      `{{function}}` turns the table round, but keeps the capitals and gives the scores as text.

      The shape is right. Each letter still has to become small, and each score a number.
  scores-stay-keys:
    concept: collisions
    message: |
      `{{function}}` keeps the scores as keys, so letters with one score replace each other.

      In the new table the letter is the key. Check the order within each pair.
  first-letter-of-each-only:
    message: |
      `{{function}}` keeps only the first letter of each score's list.

      One old entry gives a new entry for each of its letters.
  last-letter-of-each-only:
    message: |
      `{{function}}` keeps only the last letter of each score's list.

      One old entry gives a new entry for each of its letters.
  last-score-only:
    concept: folds
    message: |
      `{{function}}` keeps only the letters of the highest score.

      Each score's letters have to be added to the result so far, not replace it.
  first-score-only:
    near: ['loop']
    message: |
      `{{function}}` keeps only the letters of the lowest score.

      The result is ready only when every score has been seen. Where does your code stop?
  whole-list-as-key:
    near: ['Dict.invert']
    concept: collisions
    message: |
      `{{function}}` uses a score's whole list of letters as one key.

      Swapping keys and values is not enough. One old entry has to become several new ones.
  returns-a-dict:
    near: ['Dict.fromList']
    message: |
      `{{function}}` returns a Dict, not a plain object.

      Its entries are right. `Object.fromEntries` accepts a Dict.

praise:
  one-entry-to-many:
    uses: [.flatMap]
    message: '`flatMap` suits this exercise: one old entry becomes several new ones.'
