export const isIsogram = (text: string): boolean => !/([a-z]).*\1/i.test(text)
