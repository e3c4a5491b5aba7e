// Mounts the demo that a page asks for with data-demo.
import type { Application } from 'katafold/example'
import colours from './colours.ts'
import fallback from './fallback.ts'
import fold from './fold.ts'
import keyOrder from './key-order.ts'
import merge from './merge.ts'
import pipeline from './pipeline.ts'
import sets from './sets.ts'
import splice from './splice.ts'
import tags from './tags.ts'
import tree from './tree.ts'

const demos: Record<string, Application> = {
  colours,
  fallback,
  fold,
  'key-order': keyOrder,
  merge,
  pipeline,
  sets,
  splice,
  tags,
  tree,
}

for (const place of document.querySelectorAll<HTMLElement>('[data-demo]')) {
  demos[place.dataset.demo!].mount(place)
  // A link that holds a demo's model was shared for that demo.
  if (location.search.includes(`${place.id}.`) && !location.hash) place.scrollIntoView()
}
