import { Example, floatSlider, intSlider } from 'katafold/example'
import { pipe } from 'katafold/extras'

const initial = { count: 12, lightness: 0.7 }

function view({ count, lightness }: typeof initial): Node {
  const strip = document.createElement('div')
  strip.className = 'strip'
  for (let index = 0; index < count; index++) {
    const swatch = strip.appendChild(document.createElement('span'))
    swatch.style.background = `oklch(${lightness} 0.14 ${(360 * index) / count})`
  }
  return strip
}

export default pipe(
  Example.configuration(initial, [
    intSlider('Number of colours', 'count', { min: 3, max: 100 }),
    floatSlider('Lightness', 'lightness', { min: 0, max: 1 }),
  ]),
  Example.withTitle('Evenly spaced hues'),
  Example.withCustomCss('.strip { display: flex; height: 5rem } .strip span { flex: 1 }'),
  Example.animatedWith((from, to, t) => ({
    count: Math.round(from.count + (to.count - from.count) * t),
    lightness: from.lightness + (to.lightness - from.lightness) * t,
  })),
  Example.application(view),
)
