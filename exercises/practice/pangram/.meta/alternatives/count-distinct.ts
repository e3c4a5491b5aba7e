export function isPangram(text: string): boolean {
  return new Set(text.toUpperCase().match(/[A-Z]/g)).size === 26
}
