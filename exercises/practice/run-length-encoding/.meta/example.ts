import { Arr } from 'katafold/extras'

function shorten(run: string): string {
  return run.length > 1 ? `${run.length}${run[0]}` : run
}

/** Each run as its length and its character: 'wwwG' gives '3wG'. */
export function encode(text: string): string {
  const end = Arr.foldl([...text], { done: '', run: '' }, ({ done, run }, character) =>
    run.endsWith(character)
      ? { done, run: run + character }
      : { done: done + shorten(run), run: character },
  )
  return end.done + shorten(end.run)
}

/** The text that `encode` was given: '3wG' gives 'wwwG'. */
export function decode(text: string): string {
  const end = Arr.foldl([...text], { done: '', digits: '' }, ({ done, digits }, character) => {
    if (/\d/.test(character)) return { done, digits: digits + character }
    const count = digits === '' ? 1 : Number(digits)
    return { done: done + character.repeat(count), digits: '' }
  })
  return end.done
}
