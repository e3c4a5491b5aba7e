import { describe, expect, it } from 'vitest'
import { hello } from '../hello-world.ts'

describe('hello', () => {
  it('gives the same greeting every time', () => {
    expect([hello(), hello()]).toEqual(['Hello, World!', 'Hello, World!'])
  })
})
