export const encode = (text: string): string =>
  text.replace(/(.)\1+/g, (run) => `${run.length}${run[0]}`)

export const decode = (text: string): string =>
  text.replace(/(\d+)(\D)/g, (_, count: string, character: string) =>
    character.repeat(Number(count)),
  )
