import type { Interpolator } from './setup.ts'
import { error, loading } from './status.ts'

export type View<Model> = (model: Model) => Node | Promise<Node>

const ANIMATION_MS = 400
// A view that answers at once should not flash "Loading".
const PATIENCE_MS = 80

/** Draws models in `stage`. A slow view never replaces the drawing of a later model. */
function painter<Model>(stage: HTMLElement, view: View<Model>): (model: Model) => Promise<void> {
  let latest = 0
  let waiting: ReturnType<typeof setTimeout> | undefined
  return async function paint(model) {
    const turn = ++latest
    waiting ??= setTimeout(() => stage.replaceChildren(loading()), PATIENCE_MS)
    let drawing: Node
    try {
      drawing = await view(model)
    } catch (failure) {
      drawing = error(failure, () => {
        // The button is about to go, and would take the keyboard's place with it.
        stage.focus()
        stage.replaceChildren(loading())
        void paint(model)
      })
    }
    if (turn !== latest) return
    clearTimeout(waiting)
    waiting = undefined
    stage.replaceChildren(drawing)
  }
}

/** Gives a function that takes the stage to a model: at once, or through an animation. */
export function director<Model>(
  stage: HTMLElement,
  view: View<Model>,
  interpolator: Interpolator<Model> | undefined,
): { moveTo(model: Model): void; stop(): void } {
  const paint = painter(stage, (next: () => Model) => {
    shown = { model: next() }
    return view(shown.model)
  })
  let shown: { model: Model } | undefined
  let frame = 0
  const stop = (): void => cancelAnimationFrame(frame)

  function moveTo(to: Model): void {
    stop()
    const from = shown
    const still = matchMedia('(prefers-reduced-motion: reduce)').matches
    if (!from || !interpolator || still) return void paint(() => to)
    const start = performance.now()
    const step = (): void => {
      const time = (performance.now() - start) / ANIMATION_MS
      if (time >= 1) return void paint(() => to)
      void paint(() => interpolator(from.model, to, 1 - (1 - time) ** 3))
      frame = requestAnimationFrame(step)
    }
    step()
  }
  return { moveTo, stop }
}
