// Browsers refuse modules and fetch on file://, so what loads late is a classic script.
import type { SearchEntry } from './ranking.ts'

interface Parts {
  editor: typeof import('./editor.ts')
  search: SearchEntry[]
  data: Record<string, string>
}

const root = new URL('..', (document.currentScript as HTMLScriptElement).src)
const loading = new Map<string, Promise<unknown>>()

export function siteUrl(path: string): string {
  return new URL(path, root).href
}

/** Loads `assets/NAME.js`, which leaves its value in the global `katafold_NAME`. */
export async function loadPart<Name extends keyof Parts>(name: Name): Promise<Parts[Name]> {
  if (!loading.has(name)) {
    const script = document.createElement('script')
    script.src = siteUrl(`assets/${name}.js`)
    const loaded = new Promise((resolve, reject) => {
      script.onload = resolve
      script.onerror = () => {
        loading.delete(name)
        reject(new Error(`The ${name} did not load. Is the site still being served? Try again.`))
      }
    })
    loading.set(name, loaded)
    document.head.append(script)
  }
  await loading.get(name)
  return Reflect.get(globalThis, `katafold_${name}`) as Parts[Name]
}
