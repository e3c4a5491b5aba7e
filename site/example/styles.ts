// Colours derive from the page's text, so an example suits a light page and a dark one.
export const styles = `
:host { display: block; --kit-line: color-mix(in srgb, currentColor 22%, transparent) }
* { box-sizing: border-box }
.kit { margin: 0; accent-color: var(--example-accent, auto) }
.kit > figcaption { font-weight: 650; margin-bottom: .75em }
.kit-fields { display: flex; flex-wrap: wrap; gap: .75em 1.5em; font-size: .875em }
.kit-fields label { flex: 1 1 10em; min-width: 0; display: grid; gap: .25em; align-content: start }
.kit-fields label:has([type=text]) { flex-basis: 13em }
.kit-reading { float: right; font-weight: 650; font-variant-numeric: tabular-nums }
.kit-fields :is(input, select) { width: 100%; min-width: 0; height: 2.25em; margin: 0; font: inherit }
.kit-fields :is([type=text], [type=color], select), .kit-error button {
  border: 1px solid color-mix(in srgb, currentColor 50%, transparent); border-radius: .4em;
  padding: .2em .55em; background: var(--example-field, Field); color: inherit }
.kit-fields [type=color] { padding: .1em .2em }
.kit-tabs { display: flex; flex-wrap: wrap; border-bottom: 1px solid var(--kit-line) }
.kit-tabs button { font: inherit; font-size: .875em; color: inherit; background: none; cursor: pointer;
  border: 0; border-bottom: 3px solid transparent; padding: .5em .9em; margin-bottom: -1px }
.kit-tabs [aria-selected=true] { border-color: var(--example-accent, currentColor); font-weight: 650 }
.kit-stage { margin-top: 1.25em; overflow-wrap: anywhere }
:focus-visible { outline: 2px solid var(--example-accent, Highlight); outline-offset: 2px }
.kit-loading, .kit-error { margin: 0; padding: 2em 1em; text-align: center }
.kit-error { border: 1px dashed var(--kit-line); border-radius: .5em }
.kit-error p { margin: 0 0 1em }
.kit-error button { font: inherit; padding: .35em 1em; cursor: pointer }
.kit-loading::before { content: ''; display: inline-block; width: .8em; height: .8em; margin-right: .6em;
  border: 2px solid var(--kit-line); border-top-color: currentColor; border-radius: 50%; vertical-align: -.1em }
@media (prefers-reduced-motion: no-preference) { .kit-loading::before { animation: kit-turn .8s linear infinite } }
@keyframes kit-turn { to { rotate: 1turn } }
`
