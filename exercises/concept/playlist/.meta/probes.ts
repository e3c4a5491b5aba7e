import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Arr } from 'katafold/extras'
import type { Playlist, Track } from './exemplar.ts'

const title = fc.constantFrom('Rain', 'Blue', 'Echo')
const track = fc
  .tuple(title, fc.constantFrom(1, 2, 0, 10))
  .map(([title, plays]): Track => ({ title, plays }))
const playlist = fc
  .tuple(fc.constantFrom('Mix', 'Gym'), fc.array(track, { maxLength: 5 }))
  .map(([name, tracks]): Playlist => ({ name, tracks }))

const holding = (list: Playlist, tracks: unknown): unknown => ({ ...list, tracks })
const played = (track: Track): Track => ({ ...track, plays: track.plays + 1 })
const changing = (list: Playlist, title: string, change: (track: Track) => unknown): unknown =>
  holding(
    list,
    list.tracks.map((track) => (track.title === title ? change(track) : track)),
  )

export const rename: Probe<[Playlist, string]> = {
  input: fc.tuple(playlist, fc.constantFrom('Party', 'Road trip', '', 'Mix')),
  mistakes: {
    'rename-empties-the-playlist': (_list, name) => ({ name, tracks: [] }),
    'rename-omits-tracks': (_list, name) => ({ name }),
    'nests-the-old-playlist': (playlist, name) => ({ playlist, name }),
    'ignores-empty-name': (list, name) => ({ ...list, name: name || list.name }),
  },
}

export const addTrack: Probe<[Playlist, Track]> = {
  input: fc.tuple(playlist, track),
  mistakes: {
    'adds-at-the-front': (list, track) => holding(list, [track, ...list.tracks]),
    'replaces-the-tracks': (list, track) => holding(list, [track]),
    'nests-the-old-tracks': (list, track) => holding(list, [list.tracks, track]),
    'stores-the-length': (list) => holding(list, list.tracks.length + 1),
    'returns-tracks-alone': (list, track) => [...list.tracks, track],
    'refuses-repeated-title': (list, track) =>
      list.tracks.some(({ title }) => title === track.title)
        ? list
        : holding(list, [...list.tracks, track]),
  },
}

export const removeTrack: Probe<[Playlist, number]> = {
  input: fc.tuple(playlist, fc.constantFrom(0, 1, 2, -1, 3, 5, -2)),
  mistakes: {
    'negative-counts-from-end': (list, index) => holding(list, list.tracks.toSpliced(index, 1)),
    'negative-index-repeats-tracks': (list, index) =>
      holding(list, [...list.tracks.slice(0, index), ...list.tracks.slice(index + 1)]),
    'keeps-the-removed-track': (list, index) => holding(list, [...list.tracks].splice(index, 1)),
    'keeps-that-index-only': (list, index) =>
      holding(
        list,
        list.tracks.filter((_, at) => at === index),
      ),
    'removes-the-rest-too': (list, index) => holding(list, list.tracks.slice(0, index)),
    'counts-from-one': (list, index) => holding(list, Arr.removeAt(list.tracks, index - 1)),
    'index-zero-removes-nothing': (list, index) =>
      index === 0 ? list : holding(list, Arr.removeAt(list.tracks, index)),
    'removes-every-copy': (list, index) =>
      holding(
        list,
        list.tracks.filter(({ title }) => title !== list.tracks[index]?.title),
      ),
  },
}

export const recordPlay: Probe<[Playlist, string]> = {
  input: fc.tuple(playlist, title),
  mistakes: {
    'plays-first-match-only': (list, title) => {
      const index = list.tracks.findIndex((track) => track.title === title)
      return holding(list, Arr.update(list.tracks, index, played))
    },
    'plays-every-track': (list) => holding(list, list.tracks.map(played)),
    'drops-other-tracks': (list, title) =>
      holding(list, list.tracks.filter((track) => track.title === title).map(played)),
    'other-tracks-are-undefined': (list, title) =>
      holding(
        list,
        list.tracks.map((track) => (track.title === title ? played(track) : undefined)),
      ),
    'sets-plays-to-one': (list, title) => changing(list, title, () => ({ title, plays: 1 })),
    'played-track-loses-title': (list, title) =>
      changing(list, title, ({ plays }) => ({ plays: plays + 1 })),
  },
}

export const mostPlayedFirst: Probe<[Playlist]> = {
  input: fc.tuple(playlist),
  mistakes: {
    'fewest-plays-first': (list) =>
      holding(
        list,
        Arr.sortBy(list.tracks, ({ plays }) => plays),
      ),
    'reverses-ties': (list) =>
      holding(list, Arr.sortBy(list.tracks, ({ plays }) => plays).toReversed()),
    'breaks-ties-by-title': (list) =>
      holding(
        list,
        Arr.sortBy(list.tracks, ({ plays, title }) => [-plays, title]),
      ),
    'compares-plays-as-text': (list) =>
      holding(
        list,
        list.tracks.toSorted((a, b) => `${b.plays}`.localeCompare(`${a.plays}`)),
      ),
  },
}
