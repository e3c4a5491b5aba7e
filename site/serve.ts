import { once } from 'node:events'
import { createServer, type IncomingMessage, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { posix } from 'node:path'
import type { Site } from './site.ts'

const types: Record<string, string | undefined> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
}

const NOT_FOUND = `<!doctype html><html lang="en"><meta name="color-scheme" content="light dark">
<title>No such page</title><main><h1>No such page</h1><a href="/">Go to the home page</a></main>`

type Answer = [status: number, path: string, body: string]

/** The site is in memory, so no request can name a file on disk. */
function answer(site: Site, { method, url = '/', headers }: IncomingMessage): Answer {
  // Another site can point its own name at this address, and must not be answered.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(headers.host ?? '')) {
    return [403, '', 'Open this site at 127.0.0.1 or localhost.']
  }
  if (method !== 'GET' && method !== 'HEAD') return [405, '', 'This site can only be read.']
  const path = url.replace(/\?.*/, '').replace(/\/$/, '/index.html').slice(1)
  const body = site.get(path)
  return body === undefined ? [404, 'missing.html', NOT_FOUND] : [200, path, body]
}

/** Serves on loopback: at `port` if that can be had, and otherwise at any that is free. */
export async function serveSite(
  site: Site,
  port: number,
): Promise<{ url: string; server: Server }> {
  const server = createServer((request, response) => {
    const [status, path, body] = answer(site, request)
    response.writeHead(status, {
      'Content-Type': `${types[posix.extname(path)] ?? 'text/plain'}; charset=utf-8`,
      'X-Content-Type-Options': 'nosniff',
      'Cache-Control': 'no-cache',
      Allow: 'GET, HEAD',
    })
    response.end(body)
  })
  const listen = (at: number): Promise<unknown> => once(server.listen(at, '127.0.0.1'), 'listening')
  await listen(port).catch(() => listen(0))
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, server }
}
