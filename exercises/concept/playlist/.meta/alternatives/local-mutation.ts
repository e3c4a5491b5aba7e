interface Track {
  title: string
  plays: number
}

interface Playlist {
  name: string
  tracks: Track[]
}

function edited(playlist: Playlist, edit: (draft: Playlist) => void): Playlist {
  const draft = { name: playlist.name, tracks: playlist.tracks.map((track) => ({ ...track })) }
  edit(draft)
  return draft
}

export function rename(playlist: Playlist, name: string): Playlist {
  return edited(playlist, (draft) => {
    draft.name = name
  })
}

export function addTrack(playlist: Playlist, track: Track): Playlist {
  return edited(playlist, (draft) => draft.tracks.push(track))
}

export function removeTrack(playlist: Playlist, index: number): Playlist {
  if (index < 0) return playlist
  return edited(playlist, (draft) => draft.tracks.splice(index, 1))
}

export function recordPlay(playlist: Playlist, title: string): Playlist {
  return edited(playlist, (draft) => {
    for (const track of draft.tracks) {
      if (track.title === title) track.plays += 1
    }
  })
}

export function mostPlayedFirst(playlist: Playlist): Playlist {
  return edited(playlist, (draft) => draft.tracks.sort((a, b) => b.plays - a.plays))
}
