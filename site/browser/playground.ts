import { button } from '../example/element.ts'
import { editable } from './editable.ts'
import { furnish, runButton } from './examples.ts'
import { decodeCode, encodeCode } from './link.ts'

const FROM_LINK = 'This code came from a link, and has not run. Read it, then press Run.'
const DAMAGED = 'This link is damaged or from a newer version, so its code cannot be shown.'

export function enhancePlayground(block: HTMLElement): void {
  const { tools, output } = furnish(block)
  const linked = (): string | undefined => decodeCode(location.hash.slice(1))
  let timer: ReturnType<typeof setTimeout> | undefined

  function save(): void {
    clearTimeout(timer)
    history.replaceState(null, '', `#${encodeCode(source.code())}`)
  }
  function run(): void {
    save()
    void output.run({ code: source.code() })
  }
  async function copy(): Promise<void> {
    save()
    try {
      await navigator.clipboard.writeText(location.href)
      output.say('The link is copied.')
    } catch {
      output.say('The link is in the address bar: copy it from there.')
    }
  }
  function explainLink(): void {
    if (linked() !== undefined) output.say(FROM_LINK)
    else if (location.hash.length > 1 && location.hash !== '#content') output.say(DAMAGED)
  }

  const source = editable(block, {
    label: 'Playground code',
    draft: linked(),
    run,
    changed() {
      clearTimeout(timer)
      timer = setTimeout(save, 400)
    },
  })
  const opened = source.open().catch((error: Error) => output.say(error.message))
  tools.append(runButton('Run', run), button('Copy link', copy))
  explainLink()

  block.addEventListener('focusout', () => timer !== undefined && save())
  addEventListener('hashchange', async () => {
    clearTimeout(timer)
    const code = linked()
    explainLink()
    if (code !== undefined) (await opened)?.replace(code)
  })
}
