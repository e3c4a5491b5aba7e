type Track = Readonly<{ title: string; plays: number }>
type Playlist = Readonly<{ name: string; tracks: readonly Track[] }>

const withTracks = ({ name }: Playlist, tracks: readonly Track[]): Playlist =>
  Object.freeze({ name, tracks: Object.freeze(tracks) })

export const rename = ({ tracks }: Playlist, name: string): Playlist => ({ name, tracks })

export const addTrack = (playlist: Playlist, track: Track): Playlist =>
  withTracks(playlist, playlist.tracks.concat(track))

export const removeTrack = (playlist: Playlist, index: number): Playlist =>
  withTracks(
    playlist,
    playlist.tracks.filter((_, position) => position !== index),
  )

export const recordPlay = (playlist: Playlist, title: string): Playlist =>
  withTracks(
    playlist,
    playlist.tracks.map((track) =>
      track.title === title ? { title, plays: track.plays + 1 } : track,
    ),
  )

export const mostPlayedFirst = (playlist: Playlist): Playlist =>
  withTracks(
    playlist,
    playlist.tracks.toSorted((a, b) => b.plays - a.plays),
  )
