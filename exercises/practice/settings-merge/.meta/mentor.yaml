mistakes:
  misses-removals:
    concept: dicts
    message: |
      `{{function}}` does not list settings that were removed.

      A removed key is only in `base`. Go through the keys of both sides.
  misses-additions:
    concept: dicts
    message: |
      `{{function}}` does not list settings that were added.

      An added key is only in `edited`. Go through the keys of both sides.
  stops-at-top-level:
    message: |
      `{{function}}` lists a changed section, and not the changes inside it.

      Where both sides have a section, the same question is asked again one level down.
  path-is-last-key:
    message: |
      `{{function}}` gives only the last key of a path inside a section.

      A path starts at the outermost section. Each level has its own key to add.
  path-is-reversed:
    message: |
      `{{function}}` gives the keys of a path from the inside out.

      A path starts at the outermost section. Check the end to which each level adds its key.
  sections-by-identity:
    message: |
      `{{function}}` takes an untouched section for a changed one, and reports a conflict.

      Two Dicts with the same entries are still two objects to `===`. `Dict.equals` compares what
      they hold.
  sections-conflict-whole:
    message: |
      `{{function}}` reports a conflict for a whole section that both sides changed.

      Their changes may be to different settings. Two sections are merged by the same rules, one
      level down.
  same-change-conflicts:
    message: |
      `{{function}}` reports a conflict when both sides made the same change.

      Sides that agree have nothing to settle, whatever the base says.
  theirs-wins-conflict:
    message: |
      `{{function}}` keeps their side of a conflict.

      In a conflict ours stays, even when ours is a removal.
  loses-falsy-values:
    concept: maybe
    message: |
      `{{function}}` leaves out settings whose value is `0`, `''`, `false` or `null`.

      As a condition, each of those counts as false. Only `undefined` means that a key is missing.
  loses-null:
    concept: maybe
    message: |
      `{{function}}` leaves out settings whose value is `null`.

      `??` and `== null` take `null` for missing. Here it is a value, so compare with `undefined`
      alone.
  conflict-path-is-last-key:
    message: |
      `{{function}}` gives only the last key of a conflict inside a section.

      A path starts at the outermost section. Each level has its own key to add.

praise:
  compares-by-content:
    in: mergeSettings
    uses: [Dict.equals]
    message: |
      `Dict.equals` suits `{{function}}`: it compares sections by what they hold, at every depth.
