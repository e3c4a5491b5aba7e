import { Arr } from 'katafold/extras'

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
  return { ...playlist, name }
}

/** Task 2: the playlist with the track at its end. */
export function addTrack(playlist: Playlist, track: Track): Playlist {
  return { ...playlist, tracks: [...playlist.tracks, track] }
}

/** Task 3: the playlist without the track at `index`. */
export function removeTrack(playlist: Playlist, index: number): Playlist {
  return { ...playlist, tracks: Arr.removeAt(playlist.tracks, index) }
}

/** Task 4: one more play for every track with this title. */
export function recordPlay(playlist: Playlist, title: string): Playlist {
  const tracks = playlist.tracks.map((track) =>
    track.title === title ? { ...track, plays: track.plays + 1 } : track,
  )
  return { ...playlist, tracks }
}

/** Task 5: the tracks from most plays to fewest; ties keep their order. */
export function mostPlayedFirst(playlist: Playlist): Playlist {
  return { ...playlist, tracks: Arr.sortBy(playlist.tracks, (track) => -track.plays) }
}
