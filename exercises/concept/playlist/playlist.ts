import { Arr, todo } from 'katafold/extras'

export interface Track {
  readonly title: string
  readonly plays: number
}

export interface Playlist {
  readonly name: string
  readonly tracks: readonly Track[]
}

/** Task 1: the playlist under a new name. */
export function rename(playlist: Playlist, name: string): Playlist {
  return todo()
}

/** Task 2: the playlist with the track at its end. */
export function addTrack(playlist: Playlist, track: Track): Playlist {
  return todo()
}

/** Task 3: the playlist without the track at `index`. */
export function removeTrack(playlist: Playlist, index: number): Playlist {
  return todo()
}

/** Task 4: one more play for every track with this title. */
export function recordPlay(playlist: Playlist, title: string): Playlist {
  return todo()
}

/** Task 5: the tracks from most plays to fewest; ties keep their order. */
export function mostPlayedFirst(playlist: Playlist): Playlist {
  return todo()
}
