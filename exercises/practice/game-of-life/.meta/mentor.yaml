mistakes:
  reads-x-as-y:
    message: |
      `{{function}}` swaps `x` and `y`.

      A row's index is `y`, and a character's place in the row is `x`.
  first-row-sets-width:
    message: |
      `{{function}}` reads each row only as far as the first row goes.

      Rows may differ in length, so each needs to be read to its own end.
  draws-x-as-y:
    message: |
      `{{function}}` draws the columns as rows.

      Each string is one value of `y`, and `x` runs along it.
  misses-last-row-and-column:
    near: ['<']
    message: |
      `{{function}}` leaves out the last row and the last column.

      The highest `x` and `y` belong to the picture. How many whole numbers are there from 2 to 4?
  draws-nothing-alive:
    near: ['.includes', '.has']
    concept: structural-keys
    message: |
      `{{function}}` draws every cell as dead.

      Look at how you ask whether a cell is alive. `===`, `includes` and a Set compare records by
      identity, and an AssocSet by content.
  skips-empty-rows:
    message: |
      `{{function}}` leaves out the rows that have no live cell.

      The picture is a whole rectangle, with every row from the lowest `y` to the highest.
  counts-itself:
    message: |
      `{{function}}` counts a live cell as its own neighbour.

      A block of three by three has nine cells, and only eight are neighbours.
  no-diagonals:
    message: |
      `{{function}}` counts only the four neighbours beside, above and below a cell.

      The four on the diagonals count too.
  only-diagonals:
    message: |
      `{{function}}` counts only the four diagonal neighbours.

      One cell of the block is left out: the one whose `x` and `y` are both unchanged. Check the
      condition that skips it.
  nothing-is-born:
    near: ['AssocSet.filter']
    message: |
      `{{function}}` never brings a dead cell to life.

      The next generation can hold cells that this one does not. Which dead cells need a look?
  born-with-two:
    message: |
      `{{function}}` brings a dead cell with two neighbours to life.

      Two neighbours are enough only for a cell that is alive already.
  dies-with-two:
    near: ['.includes', '.has']
    concept: structural-keys
    message: |
      `{{function}}` lets a live cell with two neighbours die.

      Such a cell stays alive. If you have that rule, check how you ask whether the cell is alive:
      `===`, `includes` and a Set compare records by identity.
  everything-dies:
    concept: structural-keys
    message: |
      `{{function}}` returns an empty world, whatever it is given.

      Follow one cell through its neighbour count and the rules. If you use records as the keys of a
      Map or a Set, mind that two equal ones are different keys there, and one key to an AssocDict.
  grid-has-edges:
    message: |
      `{{function}}` loses the cells whose `x` or `y` is negative.

      The grid has no edges. Life can spread to the left of 0, and above it.

praise:
  counts-mentions:
    in: step
    uses: [AssocDict.frequencies]
    message: |
      `AssocDict.frequencies` suits `{{function}}`: it counts equal cells as one key, with no need
      to turn them into text.
