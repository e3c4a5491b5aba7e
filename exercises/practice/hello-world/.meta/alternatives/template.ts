const audience = 'World'

export function hello(): string {
  return `Hello, ${audience}!`
}
