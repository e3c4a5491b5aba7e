/** The greeting: 'Hello, World!'. */
export function hello(): string {
  return 'Hello, World!'
}
