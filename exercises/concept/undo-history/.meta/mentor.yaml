mistakes:
  edit-keeps-future:
    near: ['...']
    message: |
      Task {{task}} keeps the future after an edit.

      Those sheets were made from a present that is gone, so redo must not reach them.
  edit-saves-new-sheet:
    concept: structural-sharing
    message: |
      Task {{task}} puts the edited sheet into the past.

      Undo needs the sheet from before the edit. It is still valid, because an update never changes
      it.
  edit-saves-at-front:
    near: ['...']
    message: |
      Task {{task}} puts the old sheet at the front of the past.

      The past runs from oldest to newest.
  edit-forgets-past:
    message: |
      Task {{task}} keeps only one sheet in the past.

      The old sheet joins those that are there already.
  records-empty-edit:
    message: |
      Task {{task}} records an edit when the cell has that value already.

      Undo would then seem to do nothing, and the future is lost for no reason. Compare the values
      first.
  undo-takes-oldest:
    message: |
      Task {{task}} goes back to the oldest sheet.

      The past runs from oldest to newest, so one step back is at its end.
  undo-without-past:
    concept: maybe
    message: |
      Task {{task}} takes a step back even when the past is empty, so the present is `undefined`.

      With nothing to go back to, the history stays as it is. The compiler does not check an index,
      so your code has to.
  undo-leaves-past:
    message: |
      Task {{task}} leaves the restored sheet in the past.

      A second undo would find it again. It has to move, so the past gets shorter.
  undo-adds-at-end:
    near: ['...']
    message: |
      Task {{task}} puts the old present at the end of the future.

      It is the sheet that the next redo needs, so it goes first.
  undo-loses-present:
    message: |
      Task {{task}} does not keep the old present.

      Redo needs it. Which list should it join?
  undo-forgets-future:
    message: |
      Task {{task}} keeps only one sheet in the future.

      After two undos, there have to be two steps to redo.
  redo-takes-newest:
    near: ['Arr.last', '.pop']
    message: |
      Task {{task}} jumps to the last sheet of the future.

      The future is in order of time, so one step forward is at its front.
  redo-without-future:
    concept: maybe
    message: |
      Task {{task}} takes a step forward even when the future is empty, so the present is `undefined`.

      With nothing to go on to, the history stays as it is. The compiler does not check an index,
      so your code has to.
  redo-empties-future:
    message: |
      Task {{task}} empties the future.

      Only an edit does that. A redo takes one sheet, and leaves the rest.
  redo-leaves-future:
    message: |
      Task {{task}} leaves the new present in the future as well.

      The next redo would go on to the same sheet again. A sheet moves from one place to the other.
  redo-adds-at-front:
    near: ['...']
    message: |
      Task {{task}} puts the old present at the front of the past.

      It is the sheet that the next undo needs, so it goes last.
  redo-loses-present:
    message: |
      Task {{task}} does not keep the old present.

      Undo needs it. Which list should it join?
  reverts-one-step:
    near: ['Arr.last']
    message: |
      Task {{task}} takes the cell from the newest sheet of the past.

      The task wants the oldest, which is at the other end.
  empty-becomes-zero:
    near: ['??', '||']
    concept: maybe
    message: |
      Task {{task}} gives 0 to a cell that was empty in the oldest sheet.

      An empty cell has no entry, so the key has to go.
  never-empties-cell:
    concept: dicts
    message: |
      Task {{task}} does nothing when the cell was empty in the oldest sheet.

      If it has a value now, reverting empties it, and that is an edit too.
  zero-becomes-empty:
    concept: maybe
    message: |
      Task {{task}} empties a cell that held 0 in the oldest sheet.

      As a condition, 0 counts as false. Only `undefined` means that the cell was empty.
  records-empty-revert:
    message: |
      Task {{task}} records an edit when the cell would not change.

      The rule of task 1 holds here too, also for a cell that was empty and still is.
  zero-keeps-everything:
    near: ['.slice', 'Arr.sliceFrom']
    concept: splicing
    message: |
      Task {{task}} keeps the whole past when `steps` is 0.

      -0 is 0, so a slice from there starts at the front. Count the sheets to drop instead, or give
      0 a case of its own.
  keeps-oldest-sheets:
    near: ['.slice', 'Arr.sliceUntil']
    message: |
      Task {{task}} keeps the oldest sheets of the past.

      Undo needs the newest, which are at the end.
  short-past-is-cut:
    near: ['.slice', 'Arr.sliceFrom']
    concept: splicing
    message: |
      Task {{task}} drops sheets from a past that is shorter than the limit.

      The length minus `steps` is negative then, and a negative index counts from the end. Give it a
      lower limit.
  drops-that-many:
    near: ['.slice', 'Arr.sliceFrom']
    message: |
      Task {{task}} drops `steps` sheets, where it should keep that many.

      How many have to go so that `steps` are left?

advice:
  no-need-to-rebuild:
    uses: [Dict.fromList]
    without: [Dict.insert, Dict.update, Dict.union, Dict.unionWith]
    concept: structural-sharing
    message: |
      Task {{task}} builds a sheet from a list, so it shares nothing with the other versions.

      An old sheet can be kept as it is, and `Dict.insert`, `Dict.update` and `Dict.remove` make a
      new one that shares nearly all of its memory.

praise:
  one-update-for-both:
    in: revertCell
    uses: [Dict.update]
    without: [Dict.remove, Dict.removeMany, Dict.removeWhen, Dict.filter]
    message: '`Dict.update` suits task {{task}}: it can fill a cell or empty it.'
