mistakes:
  paints-last-point-only:
    near: ['AssocDict.insert']
    concept: folds
    message: |
      Task {{task}} paints only the last point in the list.

      Each step has to build on the canvas from the step before. Which canvas does yours insert
      into?
  loses-old-pixels:
    near: ['AssocDict.empty', 'AssocDict.fromList']
    concept: folds
    message: |
      Task {{task}} returns the new pixels alone, and loses the old ones.

      Start from the canvas that you were given.
  old-color-wins:
    near: ['AssocDict.union']
    concept: collisions
    message: |
      Task {{task}} leaves a painted pixel in its old colour.

      Painting over a pixel replaces its colour.
  new-pixels-go-first:
    near: ['AssocDict.union']
    concept: structural-keys
    message: |
      Task {{task}} puts the given points ahead of the other pixels.

      An AssocDict keeps its keys in order of arrival, so the old pixels have to arrive first.
  repainted-pixel-moves:
    near: ['AssocDict.remove']
    concept: structural-keys
    message: |
      Task {{task}} moves a repainted pixel to the end of the canvas.

      A key that is removed loses its place. One that is only stored again keeps it.
  never-finds-pixel:
    near: ['===', 'Map']
    concept: structural-keys
    message: |
      Task {{task}} answers white even for a painted pixel.

      `===` and a Map both compare records by identity, so an equal point is not found. An
      AssocDict's own look-up compares their content.
  field-order-matters:
    near: ['JSON.stringify']
    concept: structural-keys
    message: |
      Task {{task}} misses a pixel when the point's fields were written in another order.

      As text, `{ x, y }` and `{ y, x }` differ. An AssocDict's own look-up treats them as one key.
  no-background:
    near: ['AssocDict.get']
    concept: maybe
    message: |
      Task {{task}} returns `undefined` where nothing was painted.

      A look-up gives `undefined` for a missing key. Supply the fallback.
  moves-backwards:
    message: |
      Task {{task}} moves the pixels the opposite way.

      The offset is added to each point.
  same-offset-twice:
    message: |
      Task {{task}} adds the offset's `x` to both coordinates.

      Each coordinate has its own part of the offset.
  leaves-a-copy:
    near: ['AssocDict.insert']
    concept: structural-keys
    message: |
      Task {{task}} leaves the pixels at their old points too.

      The result holds the moved pixels alone. Which function gives every entry a new key?
  moves-one-at-a-time:
    near: ['AssocDict.remove']
    concept: structural-keys
    message: |
      Task {{task}} loses a pixel that lands where another has yet to move from.

      When that other pixel moves, its old point is cleared. Build the result apart from the old
      canvas.
  rounds-towards-zero:
    near: ['Math.trunc']
    message: |
      Task {{task}} rounds negative coordinates up, towards 0.

      A pixel at -1 is in tile -1. Cutting off the fraction rounds down only above 0.
  rounds-to-nearest:
    near: ['Math.round']
    message: |
      Task {{task}} rounds to the nearest tile.

      A pixel in the far half of a tile is still in that tile. Always round down.
  tile-not-rounded:
    message: |
      Task {{task}} divides by the size without rounding.

      Division gives fractions, so each pixel gets a tile of its own. Round down.
  tile-counted-once:
    near: ['Map', 'AssocDict.mapKeys']
    concept: structural-keys
    message: |
      Task {{task}} gives every tile a count of 1.

      Pixels that share a tile have to add up. Follow the second pixel of a tile: is the old count
      found, and is 1 added to it? If you count in a Map, mind that it takes each new record for a
      new key.
  column-and-row-swapped:
    message: |
      Task {{task}} swaps the column and the row.

      The column comes from `x`, and the row from `y`.
  outline-includes-painted:
    near: ['.includes', 'Set']
    concept: structural-keys
    message: |
      Task {{task}} includes points that are painted.

      A neighbour belongs in the outline only if the canvas lacks it. If you check that with
      `includes` or a Set, mind that they compare records by identity.
  outline-includes-diagonals:
    message: |
      Task {{task}} includes points that touch a pixel only at a corner.

      A neighbour differs in one coordinate, not in both.
  white-counts-as-unpainted:
    near: ['colorAt']
    message: |
      Task {{task}} includes pixels that were painted white.

      The colour cannot tell you whether a point was painted. Ask whether the canvas has the key.
  outline-on-two-sides:
    message: |
      Task {{task}} finds only the neighbours with a higher `x` or `y`.

      A pixel has four neighbours, and coordinates may be negative.

advice:
  no-need-for-text-keys:
    uses: [JSON.stringify]
    concept: structural-keys
    message: |
      Task {{task}} turns data into text with `JSON.stringify`.

      An AssocDict or AssocSet compares records by their content as they are, in whichever order
      their fields were written.

praise:
  moves-all-keys:
    in: move
    uses: [AssocDict.mapKeys]
    message: '`AssocDict.mapKeys` suits task {{task}}: no pixel can land on one that has yet to move.'
  counts-records:
    in: tileCounts
    uses: [AssocDict.frequencies]
    message: '`AssocDict.frequencies` suits task {{task}}: equal tiles count as one key.'
