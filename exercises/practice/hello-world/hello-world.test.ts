import { describe, expect, it } from 'vitest'
import { hello } from './hello-world.ts'

describe('hello', () => {
  it('greets the world', () => {
    expect(hello()).toBe('Hello, World!')
  })
})
