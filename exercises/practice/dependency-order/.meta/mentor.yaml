mistakes:
  stages-reversed:
    message: |
      `{{function}}` lists the stages from the last to the first.

      The packages that need nothing come first. Check the end of the list to which you add each
      stage.
  unlisted-need-blocks:
    message: |
      `{{function}}` blocks a package whose need is not a key of the graph.

      Such a need is a package that needs nothing, so it belongs in the first stage. What if every
      package had an entry before you begin?
  unlisted-need-is-not-built:
    message: |
      `{{function}}` leaves out the packages that are only named as a need.

      They have to be built too, in the first stage. What if every package had an entry before you
      begin?
  ends-with-empty-stage:
    message: |
      `{{function}}` ends the plan with an empty stage.

      When no package is ready, the plan is over. Check for that before you add a stage.
  reports-nothing-blocked:
    message: |
      `{{function}}` leaves `blocked` empty, even when there is a cycle.

      The packages that are still waiting when nothing more is ready are the blocked ones.
  repeats-a-package:
    message: |
      `{{function}}` names a package twice in its cycle.

      Each package is listed once. The last needs the first, but the first is not written again.
  keeps-the-way-in:
    message: |
      `{{function}}` returns a list in which some package does not need the next, or the last does
      not need the first.

      A search may begin outside the cycle. When a name comes up again, which part of the trail is
      the cycle?
  no-cycle-is-empty-list:
    concept: maybe
    message: |
      `{{function}}` returns an empty list when there is no cycle.

      The answer for "none" is `undefined`.
  misses-self-need:
    message: |
      `{{function}}` finds no cycle in a package that needs itself.

      That is a cycle too, and its list has one name.
  direct-users-only:
    message: |
      `{{function}}` finds only the packages that need a changed one directly.

      A package that has to be rebuilt is a change to those that need it in turn. Go on until
      nothing new turns up.
  follows-needs:
    message: |
      `{{function}}` finds what the changed packages need, in place of what needs them.

      A change travels against the arrows of the graph. Which entries have a changed package in
      their set?
  omits-changed:
    message: |
      `{{function}}` leaves the changed packages out of the result.

      They have to be rebuilt too.
  one-pass-in-key-order:
    message: |
      `{{function}}` misses a package whose affected need comes later in key order.

      One pass through the graph is not enough, because a later entry can affect an earlier one. Go
      on until nothing new turns up.

praise:
  builds-on-the-plan:
    in: findCycle
    uses: [planBuild]
    message: |
      `{{function}}` builds on `planBuild`, which already knows whether there is a cycle.
