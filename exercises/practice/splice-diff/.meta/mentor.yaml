mistakes:
  applies-last-splice-only:
    concept: folds
    message: |
      `{{function}}` applies only the last splice.

      Each splice works on the result of the one before. Which lines does yours start from each
      time?
  applies-backwards:
    near: ['Arr.foldr', '.reduceRight']
    concept: folds
    message: |
      `{{function}}` applies the splices from the last to the first.

      Each `start` already allows for the splices before it, so they apply in the order given.
  count-as-end-index:
    near: ['.slice']
    concept: splicing
    message: |
      `{{function}}` takes `deleteCount` for the index at which the deletion ends.

      It is a number of lines, counted from `start`.
  undoes-first-splice-first:
    message: |
      `{{function}}` lists the undoing splices in the order of the originals.

      An undo fits only the lines that its own splice left behind, so the last splice is undone
      first.
  reads-original-lines:
    concept: splicing
    message: |
      `{{function}}` looks for each splice's deleted lines in the original file.

      Earlier splices have moved and changed the lines by then. Apply each splice as you go, and
      keep what it removes.
  keeps-delete-count:
    message: |
      `{{function}}` deletes as many lines as the original splice deleted.

      An undo takes out the lines that its splice inserted, and there may be more or fewer of those.
  replaces-everything:
    message: |
      `{{function}}` replaces the whole file, even the lines that both files have.

      Rule 3 asks for as few lines as possible. Which lines could stay where they are?
  replaces-the-middle:
    message: |
      `{{function}}` replaces everything between the first difference and the last.

      Lines in between may be able to stay too. Look for a longest common subsequence.
  starts-in-original-lines:
    message: |
      `{{function}}` counts each `start` in the lines of `before`.

      Earlier splices may have made the file longer or shorter by then. Everything above a splice
      already matches `after`.
  one-splice-a-line:
    message: |
      `{{function}}` gives separate splices for changes that lie side by side.

      Rule 2 wants an untouched line between two splices. All that is deleted and inserted between
      two kept lines is one splice.

praise:
  keeps-the-removed:
    in: invert
    uses: [Arr.spliceWithRemoved]
    message: |
      `Arr.spliceWithRemoved` suits `{{function}}`: one call gives the next lines and the deleted
      ones.
