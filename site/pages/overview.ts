// The pages that stand for no one concept, exercise or function.
import type { Track } from '../../track/track.ts'
import { conceptMap } from './concept-map.ts'
import { exerciseCards } from './exercise.ts'
import exercisesTemplate from './exercises.html.hbs'
import { highlight } from './highlight.ts'
import homeTemplate from './home.html.hbs'
import type { Page } from './page.ts'
import playgroundTemplate from './playground.html.hbs'
import sample from './sample.txt'
import searchTemplate from './search.html.hbs'

export function overviewPages(track: Track): Page[] {
  const code = highlight(sample.trimEnd())
  const cards = (kind: string): string | false => {
    const chosen = track.exercises.filter((exercise) => exercise.kind === kind)
    const ordered = chosen.toSorted((a, b) => (a.difficulty ?? 0) - (b.difficulty ?? 0))
    return ordered.length > 0 && exerciseCards(track, ordered, '')
  }
  return [
    {
      path: 'index.html',
      title: track.name,
      description: track.blurb,
      body: homeTemplate({ ...track, first: track.concepts[0], map: conceptMap(track), code }),
    },
    {
      path: 'exercises.html',
      title: 'Exercises',
      description: `The exercises of ${track.name}.`,
      body: exercisesTemplate({ concept: cards('concept'), practice: cards('practice') }),
    },
    {
      path: 'playground.html',
      title: 'Playground',
      description: 'Run TypeScript with the library in scope, and share it as a link.',
      body: playgroundTemplate({ code }),
    },
    {
      path: 'search.html',
      title: 'Search',
      description: 'Search the concepts, the exercises and the library.',
      body: searchTemplate({}),
    },
  ]
}
