// The build gives these to the bundled libraries in place of the globals of the same names.

/** The context's real global object, which the bundle's wrapper passes in. */
declare const contextGlobal: object

/** Vitest keeps its matchers on `globalThis`, where a submission could reach them. */
const privateGlobal: object = Object.create(contextGlobal) as object

/** Chai announces new assertions through these. Nothing here listens. */
class SilentTarget {
  addEventListener(): void {}
  dispatchEvent(): void {}
}

/** fast-check takes hold of the timers as it loads, for features that probes do not use. */
const noTimer = undefined

export {
  noTimer as setTimeout,
  noTimer as clearTimeout,
  privateGlobal as globalThis,
  SilentTarget as EventTarget,
  SilentTarget as Event,
}
