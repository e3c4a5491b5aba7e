export const isPangram = (text: string): boolean => {
  const lower = text.toLowerCase()
  return [...'abcdefghijklmnopqrstuvwxyz'].every((letter) => lower.includes(letter))
}
