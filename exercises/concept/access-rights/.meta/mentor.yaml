mistakes:
  last-role-only:
    concept: sets
    message: |
      Task {{task}} returns only the rights of the last known role.

      Each role's rights have to join those gathered so far. Which operation keeps the items of both
      sets?
  every-role-counts:
    near: ['Dict.values', 'Dict.foldl']
    message: |
      Task {{task}} gives the rights of all the roles, assigned or not.

      Only the roles that `assigned` names count.
  unknown-role-wipes-rights:
    concept: folds
    message: |
      Task {{task}} forgets the rights gathered so far when it meets an unknown role.

      An unknown role adds nothing and takes nothing away. What should the step return for it?
  rights-stay-empty:
    near: ['SortedSet.intersect']
    concept: sets
    message: |
      Task {{task}} returns no rights, whatever the roles.

      Follow one role to the result. A union returns a new set, which has to be kept, and an
      intersection with an empty set is always empty.
  subset-reversed:
    near: ['SortedSet.isSubsetOf', 'SortedSet.isSupersetOf']
    concept: sets
    message: |
      Task {{task}} asks whether every held right is needed.

      That lets in a user who has no rights at all. Which set has to fit inside the other?
  one-right-is-enough:
    near: ['SortedSet.any', 'SortedSet.areDisjoint', '.some']
    concept: sets
    message: |
      Task {{task}} asks whether at least one needed right is held.

      The user has to hold all of them, which is also true when none is needed.
  needs-exact-match:
    near: ['SortedSet.equals']
    concept: sets
    message: |
      Task {{task}} refuses a user who holds more rights than are needed.

      Extra rights do no harm. The needed ones have to be among the held ones.
  refuses-everyone:
    near: ['===']
    concept: sets
    message: |
      Task {{task}} refuses everyone, even a user who holds exactly the needed rights.

      If you compare two sets or arrays with `===`, mind that it asks whether they are one and the
      same object, whatever they hold.
  compares-sizes:
    near: ['SortedSet.size']
    concept: sets
    message: |
      Task {{task}} compares how many rights there are, and not which.

      A user can hold many rights and still lack the one that is needed.
  lists-spare-rights:
    near: ['SortedSet.diff']
    concept: sets
    message: |
      Task {{task}} lists the rights that are held and not needed.

      A difference is its first set minus its second. Which set do the missing rights come from?
  lists-spare-rights-too:
    near: ['SortedSet.symmetricDifference']
    concept: sets
    message: |
      Task {{task}} also lists rights that are held and not needed.

      Only one direction of the difference is missing.
  lists-rights-held:
    near: ['SortedSet.intersect']
    concept: sets
    message: |
      Task {{task}} lists the needed rights that the user does hold.

      The task wants the rest of the needed rights.
  missing-stays-a-set:
    near: ['SortedSet.diff']
    concept: sets
    message: |
      Task {{task}} returns a set, where the task wants an array.

      The items are right, and in the right order. One more step lists them.
  ignores-blocked:
    concept: sets
    message: |
      Task {{task}} leaves blocked rights in the token.

      They have to be taken away, and the set that this returns has to be the result.
  grants-unheld-rights:
    concept: sets
    message: |
      Task {{task}} grants requested rights that the user does not hold.

      A right has to be in both of those sets.
  held-or-requested:
    near: ['SortedSet.union']
    concept: sets
    message: |
      Task {{task}} grants rights that are held or requested, where they have to be both.

      A union keeps what is in either set. Which operation keeps what they share?
  blocked-minus-granted:
    near: ['SortedSet.diff']
    concept: sets
    message: |
      Task {{task}} takes the granted rights away from the blocked ones.

      A difference is its first set minus its second. In a pipe, the piped set is the first.
  gained-only:
    near: ['SortedSet.diff']
    concept: sets
    message: |
      Task {{task}} finds the rights that were gained, and misses those that were lost.

      A difference looks one way only. Which operation looks both ways?
  lost-only:
    near: ['SortedSet.diff']
    concept: sets
    message: |
      Task {{task}} finds the rights that were lost, and misses those that were gained.

      A difference looks one way only. Which operation looks both ways?
  includes-unchanged:
    near: ['SortedSet.union']
    concept: sets
    message: |
      Task {{task}} includes the rights that are there both before and after.

      A right that changed is in exactly one of the two sets.

advice:
  subset-has-a-name:
    in: isAllowed
    uses: [SortedSet.member]
    without: [SortedSet.isSubsetOf, SortedSet.isSupersetOf]
    type: informative
    concept: sets
    message: |
      Task {{task}} checks the rights one at a time.

      `SortedSet.isSubsetOf` asks the same about the whole set.
  both-ways-has-a-name:
    in: changedRights
    uses: [SortedSet.diff]
    without: [SortedSet.symmetricDifference]
    type: informative
    concept: sets
    message: |
      Task {{task}} puts its answer together with `SortedSet.diff`, and that works.

      `SortedSet.symmetricDifference` finds what was gained and what was lost in one call.

praise:
  asks-for-a-subset:
    in: isAllowed
    uses: [SortedSet.isSubsetOf, SortedSet.isSupersetOf]
    message: '`{{used}}` suits task {{task}}: it covers an action that needs nothing, too.'
