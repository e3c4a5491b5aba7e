import { request } from 'node:http'
import { afterAll, expect, it } from 'vitest'
import { serveSite } from './serve.ts'

const site = new Map([
  ['index.html', 'home'],
  ['assets/site.js', 'script'],
])
const { url, server } = await serveSite(site, 0)
const { port } = server.address()
afterAll(() => server.close())

/** Unlike fetch, this sends the path as it is written. */
function ask(path, options = {}) {
  return new Promise((resolve, reject) => {
    const sent = request(
      { host: '127.0.0.1', port, path, agent: false, ...options },
      (response) => {
        response.resume()
        resolve([response.statusCode, response.headers['content-type']])
      },
    )
    sent.on('error', reject).end()
  })
}

it('listens on loopback only', () => {
  expect(server.address().address).toBe('127.0.0.1')
})

it('serves the site, each file with its type', async () => {
  expect(await (await fetch(`${url}?a=1`)).text()).toBe('home')
  expect(await ask('/assets/site.js')).toEqual([200, 'text/javascript; charset=utf-8'])
})

it.each(['/package.json', '/../package.json', '/%2e%2e/package.json', '/..\\bin', '/%', '//'])(
  'has nothing at %s',
  async (path) => {
    expect((await ask(path))[0]).toBe(404)
  },
)

it('refuses another host name, and any writing', async () => {
  expect((await ask('/', { headers: { host: 'localhost.example.invalid' } }))[0]).toBe(403)
  expect((await ask('/', { method: 'PUT' }))[0]).toBe(405)
})

it('takes another port when its own is in use', async () => {
  const second = await serveSite(site, port)
  expect(second.url).not.toBe(url)
  second.server.close()
})
