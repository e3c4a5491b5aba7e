mistakes:
  rename-empties-the-playlist:
    concept: immutability
    message: |
      Task {{task}} returns a playlist with the new name and no tracks.

      Only the name changes. How can the new object take its other fields from the old one?
  rename-omits-tracks:
    concept: immutability
    message: |
      Task {{task}} returns an object that has a name and no `tracks` field.

      A new object has only the fields that you give it. A spread copies the rest from the old one.
  nests-the-old-playlist:
    concept: immutability
    message: |
      Task {{task}} puts the old playlist inside the result, as a field called `playlist`.

      A bare name between braces becomes one field. Three dots before it copy its fields instead.
  ignores-empty-name:
    near: ['||']
    message: |
      Task {{task}} keeps the old name when the new one is `''`.

      Any text is a name here, so the new one needs no check.
  adds-at-the-front:
    near: ['.unshift']
    message: |
      Task {{task}} adds the track at the front of the playlist.

      It belongs at the end. In an array literal, items stand in the order in which you write them.
  replaces-the-tracks:
    concept: immutability
    message: |
      Task {{task}} returns the new track alone, and loses the others.

      A new `tracks` field replaces the whole old array. It has to hold the old items as well.
  nests-the-old-tracks:
    concept: immutability
    message: |
      Task {{task}} puts the old array inside the new one, as a single item.

      The new array needs the old one's items. What spreads them out?
  stores-the-length:
    near: ['.push']
    concept: immutability
    message: |
      Task {{task}} stores the number of tracks where the tracks should be.

      If that number comes from `push`, mind that it returns the new length, not the array.
  returns-tracks-alone:
    concept: immutability
    message: |
      Task {{task}} returns an array of tracks, not a playlist.

      The array is right. It still has to go into a copy of the playlist.
  refuses-repeated-title:
    message: |
      Task {{task}} does not add a track whose title is on the playlist already.

      A playlist may hold a title more than once, so there is nothing to check.
  negative-counts-from-end:
    near: ['.toSpliced', '.splice']
    message: |
      Task {{task}} counts a negative index from the end, and removes a track.

      `splice` and `toSpliced` read it that way. Here a negative index removes nothing: check for
      it, or choose a function that ignores it.
  negative-index-repeats-tracks:
    near: ['.slice']
    message: |
      Task {{task}} repeats or loses tracks when the index is negative.

      `slice` counts a negative index from the end. Here it has to leave the tracks as they are.
  keeps-the-removed-track:
    near: ['.splice']
    concept: immutability
    message: |
      Task {{task}} keeps the track that it should remove, and loses the others.

      If you use `splice`, mind that it returns what it took out, not what is left.
  keeps-that-index-only:
    near: ['.filter']
    message: |
      Task {{task}} keeps only the track at the index.

      That is the one to lose. A filter's condition describes what stays.
  removes-the-rest-too:
    near: ['.toSpliced', '.splice', '.slice']
    message: |
      Task {{task}} removes every track from the index on.

      One track goes, and those after it stay. Where does your code say how many to remove?
  counts-from-one:
    message: |
      Task {{task}} removes the track before the one at the index.

      The index counts from 0, as an array's does, so it needs no adjusting.
  index-zero-removes-nothing:
    near: ['>', '<=']
    message: |
      Task {{task}} never removes the first track.

      0 is a valid index. Look at how your code decides that an index is out of range.
  removes-every-copy:
    near: ['.filter']
    message: |
      Task {{task}} removes every track that has the same title as the one at the index.

      A title may be on the playlist twice. Tell the tracks apart by their position.
  plays-first-match-only:
    near: ['.findIndex', '.find']
    message: |
      Task {{task}} counts the play for the first track with the title only.

      Every track with that title gets one. Which array method visits them all and builds a new
      array?
  plays-every-track:
    near: ['.map', 'Arr.map']
    message: |
      Task {{task}} adds a play to every track, whatever its title.

      A track with another title goes into the new array as it is.
  drops-other-tracks:
    near: ['.filter', 'Arr.filter']
    concept: immutability
    message: |
      Task {{task}} loses the tracks that have another title.

      The new array is as long as the old one. Choose for each track between a changed copy and the
      track itself.
  other-tracks-are-undefined:
    near: ['.map', 'Arr.map']
    concept: immutability
    message: |
      Task {{task}} leaves `undefined` in place of each track that has another title.

      A callback for `map` has to return something for every item, also for one that does not
      change.
  sets-plays-to-one:
    message: |
      Task {{task}} sets the track's plays to 1, whatever they were.

      The new count builds on the old one.
  played-track-loses-title:
    concept: immutability
    message: |
      Task {{task}} loses the title of the track that was played.

      The track is an object too, and its copy needs the fields that do not change.
  fewest-plays-first:
    near: ['Arr.sortBy', '.toSorted', '.sort']
    message: |
      Task {{task}} puts the least played track first.

      A sort puts the lowest value first. How can more plays count as lower?
  reverses-ties:
    near: ['.reverse', '.toReversed', 'Arr.reverse']
    message: |
      Task {{task}} swaps tracks that have equal plays.

      They keep the order that they had. Reversing a sorted array turns its ties round, and so can a
      comparison that never answers 0. Sort once, in the direction that you want.
  breaks-ties-by-title:
    near: ['.localeCompare']
    message: |
      Task {{task}} orders tracks with equal plays by their title.

      They keep the order that they had, which a sort does unasked when it sees them as equal.
  compares-plays-as-text:
    near: ['.localeCompare']
    message: |
      Task {{task}} compares plays as text, so 2 ranks above 10.

      Text is compared one character at a time. Compare the numbers themselves.

advice:
  copies-every-level:
    uses: [structuredClone, JSON.parse]
    type: informative
    concept: immutability
    message: |
      Task {{task}} makes a deep copy with `{{used}}`.

      That is safe, but only the values on the way to the change have to be new. With a spread, the
      old and the new playlist share the rest.

praise:
  copies-with-spread:
    in: rename
    uses: ['...']
    without: [structuredClone]
    message: Task {{task}} copies with a spread, so the old playlist is still there for the undo button.
  sorts-into-a-new-array:
    in: mostPlayedFirst
    uses: [Arr.sortBy, .toSorted]
    without: [.sort]
    message: '`{{used}}` suits task {{task}}: it returns a new array and leaves the old order alone.'
