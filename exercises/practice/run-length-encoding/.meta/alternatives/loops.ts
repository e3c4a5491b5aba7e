export function encode(text: string): string {
  let code = ''
  let start = 0
  for (let end = 1; end <= text.length; end++) {
    if (text[end] === text[start]) continue
    if (end - start > 1) code += end - start
    code += text[start]
    start = end
  }
  return code
}

export function decode(code: string): string {
  let text = ''
  let count = 0
  for (const character of code) {
    if (character >= '0' && character <= '9') {
      count = count * 10 + Number(character)
    } else {
      text += character.repeat(Math.max(count, 1))
      count = 0
    }
  }
  return text
}
