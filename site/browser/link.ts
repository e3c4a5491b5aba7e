// A playground link's fragment is `v1:` and the code, as UTF-8 in base64url. Fragments stay in the
// browser, so no server sees the code.

export function encodeCode(code: string): string {
  const bytes = Array.from(new TextEncoder().encode(code), (byte) => String.fromCharCode(byte))
  return `v1:${btoa(bytes.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`
}

/** `undefined` if the fragment is damaged, or of another version. */
export function decodeCode(fragment: string): string | undefined {
  const encoded = /^v1:([\w-]*)$/.exec(fragment)?.[1]
  if (encoded === undefined) return undefined
  try {
    const binary = atob(encoded.replaceAll('-', '+').replaceAll('_', '/'))
    const bytes = Uint8Array.from(binary, (char) => char.charCodeAt(0))
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes)
  } catch {
    return undefined
  }
}
