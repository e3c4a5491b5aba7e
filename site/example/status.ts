import { button, element } from './element.ts'

function explainStatus(status: number): string {
  if (status === 404 || status === 410) {
    return `The server has no such file (${status}). Check the address for a slip.`
  }
  if (status === 401 || status === 403) {
    return `The server refused access (${status}). You may need to sign in.`
  }
  if (status === 408 || status === 504) return `The server took too long (${status}). Try again.`
  if (status === 429) return 'The server has had too many requests (429). Wait, then try again.'
  if (status >= 500) return `The server has a fault of its own (${status}). Try again later.`
  return `The server did not send the data (${status}). Check the request.`
}

function explainNoAnswer(): string {
  if (globalThis.navigator?.onLine === false) return 'You are offline. Reconnect, then try again.'
  return globalThis.location?.protocol === 'file:'
    ? 'The request failed. A page opened from a file cannot fetch other files: serve its folder.'
    : 'The server cannot be reached, or does not let this page read from it. Check your connection.'
}

/** Browsers tell their fetch failures apart only by wording, and each has its own. */
export function explain(failure: unknown): string {
  if (failure instanceof Response) return explainStatus(failure.status)
  if (!(failure instanceof Error)) return `Something went wrong: ${String(failure)}`
  const { name, message } = failure
  if (name === 'TimeoutError') return 'The server took too long to answer. Try again.'
  if (name === 'AbortError') return 'The request was cancelled before it finished.'
  if (name === 'SyntaxError') return `The data arrived, but is damaged or not JSON: ${message}`
  if (name === 'TypeError' && /(parse|invalid|not a valid) URL|URL is not valid/i.test(message)) {
    return 'The address is not a valid URL. Check how it is written.'
  }
  if (name === 'TypeError' && /to fetch|fetch failed|network ?error|load failed/i.test(message)) {
    return explainNoAnswer()
  }
  return `Something went wrong: ${message}`
}

/** Says that something is on its way. */
export function loading(): HTMLElement {
  return element('p', { class: 'kit-loading', role: 'status' }, 'Loading…')
}

/** Explains what `fetch` threw, or a `Response` that is not ok, with a button that calls `retry`. */
export function error(failure: unknown, retry: () => void): HTMLElement {
  const message = element('p', { role: 'alert' }, explain(failure))
  return element('div', { class: 'kit-error' }, message, button('Try again', retry))
}
