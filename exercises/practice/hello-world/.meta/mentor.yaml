mistakes:
  no-comma:
    message: |
      `{{function}}` leaves out the comma.

      Compare the two texts: one character is missing after `Hello`. Add it, and save again.
  no-exclamation-mark:
    message: |
      `{{function}}` leaves out the exclamation mark.

      Compare how the two texts end. The mark belongs inside the quotes.
  no-punctuation:
    message: |
      `{{function}}` leaves out the comma and the exclamation mark.

      The text has to match character for character, punctuation included.
  no-space:
    message: |
      `{{function}}` leaves out the space after the comma.

      A space inside quotes is a character like any other.
  small-w:
    message: |
      `{{function}}` writes `world` with a small letter.

      To a computer, `w` and `W` are different characters. Both words begin with a capital.
  no-capitals:
    message: |
      `{{function}}` writes both words with small letters.

      To a computer, `h` and `H` are different characters. Both words begin with a capital.
