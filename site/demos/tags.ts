import { colorPicker, enumPicker, Example, intSlider } from 'katafold/example'
import { Arr, Dict, pipe } from 'katafold/extras'
import { bar, css, stack } from './draw.ts'
import { fetchJson } from './fetch-json.ts'

type Post = { title: string; tags: string[] }
const initial = { file: 'posts.json', top: 6, colour: '#5b6ee1' }

// The kit shows Example.loading() while this waits, and Example.error(...) if it fails.
async function view({ file, top, colour }: typeof initial): Promise<Node> {
  const posts = await fetchJson<Post[]>(file)
  const counts = pipe(
    posts.flatMap((post) => post.tags),
    Dict.frequencies,
    Dict.toList,
    Arr.sortBy(([, count]) => -count),
    Arr.sliceUntil(top),
  )
  return stack(...counts.map(([tag, count]) => bar(tag, count, count / counts[0][1], colour)))
}

export default pipe(
  Example.configuration(initial, [
    enumPicker('Data file', 'file', ['posts.json', 'cut-short.txt']),
    intSlider('Tags shown', 'top', { min: 1, max: 9 }),
    colorPicker('Colour', 'colour'),
  ]),
  Example.withTitle("A blog's tags, counted"),
  Example.withCustomCss(css),
  Example.application(view),
)
