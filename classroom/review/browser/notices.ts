import { plainText } from '../../../test-runner/report/plain-text.ts'
import type { ReviewData } from '../data.ts'
import { button, counted, h, paged, type Child } from './dom.ts'
import type { Notebook } from './notebook.ts'

function listed(summary: string, lines: readonly string[]): Child {
  if (lines.length === 0) return false
  const list = h('ul')
  const more = paged(list, lines, { first: 50, noun: 'file' }, (line) =>
    h('li', {}, plainText(line)),
  )
  return h('details', { class: 'notice' }, h('summary', {}, summary), list, more)
}

/** What the mentor must know before trusting the page: work that is missing from it, and merged notes. */
export function notices({ unfinished, ungraded, unplaced }: ReviewData, notebook: Notebook): Child {
  const notice = (text: string): HTMLElement => h('p', { class: 'notice' }, text)
  const strays = notebook.strays().length
  const adopt = (): void => {
    notebook.adoptStrays()
    location.reload()
  }
  return [
    strays > 0 &&
      h(
        'p',
        { class: 'notice' },
        `This browser has ${counted(strays, 'unsaved note')} from a review of another folder. `,
        button('link', 'Add to this review', adopt),
      ),
    unfinished > 0 &&
      notice(`Grading was stopped with ${counted(unfinished, 'submission')} to go.`),
    notebook.conflicts > 0 &&
      notice(
        `${counted(notebook.conflicts, 'note')} changed both in this browser and in the notes file. Both texts are kept: see Notes.`,
      ),
    listed(
      `${counted(ungraded.length, 'submission')} not graded, through a fault of the grader or the track`,
      ungraded.map(({ submission, reason }) => `${submission}: ${reason}`),
    ),
    listed(
      `${counted(unplaced.length, 'file')} not placed with an exercise`,
      unplaced.map(({ path, reason }) => `${path}: ${reason}`),
    ),
  ]
}
