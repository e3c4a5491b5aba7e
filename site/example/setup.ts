/** What the reader has chosen, as it stands in the URL: text under a name. */
export type Choices = Readonly<Record<string, string>>

/** `settled` is false while a slider is being dragged or a word typed. */
export type Choose = (name: string, text: string, settled: boolean) => void

export interface Controls {
  readonly element: HTMLElement
  show(choices: Choices): void
}

export type Interpolator<Model> = (from: Model, to: Model, t: number) => Model

/** An example that has no view yet. Its properties are for the kit alone. */
export interface Setup<Model> {
  readonly defaults: Choices
  readonly accepts: (name: string, text: string) => boolean
  readonly modelOf: (choices: Choices) => Model
  readonly controls: (choose: Choose, stage: HTMLElement) => Controls
  readonly title?: string
  readonly css?: string
  readonly interpolator?: Interpolator<Model>
}

/** Puts a caption above the example. */
export function withTitle(title: string): <Model>(setup: Setup<Model>) => Setup<Model> {
  return (setup) => ({ ...setup, title })
}

/** Adds CSS that applies inside this example only. */
export function withCustomCss(css: string): <Model>(setup: Setup<Model>) => Setup<Model> {
  return (setup) => ({ ...setup, css: `${setup.css ?? ''}\n${css}` })
}

/** Moves from one model to the next through those that `interpolator` gives, as `t` goes to 1. */
export function animatedWith<Model>(
  interpolator: Interpolator<Model>,
): (setup: Setup<Model>) => Setup<Model> {
  return (setup) => ({ ...setup, interpolator })
}
