import * as library from '../../extras/index.ts'
import { show } from '../../extras/show.ts'
import { asCommonJs, instrument, withoutTypes } from './instrument.ts'
import type { Job, Output } from './protocol.ts'
import {
  describeError,
  type InPlace,
  isTodo,
  notWritten,
  thrownOutput,
  valueOutput,
} from './results.ts'

type Scope = Record<string, unknown>

const LOGS = ['log', 'info', 'warn', 'error', 'debug', 'dir', 'table']

/** The inner function lets the code declare a name that the scope has too. */
function execute(source: string, scope: Scope, prefix: '' | 'async' = ''): unknown {
  const body = `return (${prefix} () => {${asCommonJs(source)}\n})()`
  return new Function(...Object.keys(scope), body)(...Object.values(scope))
}

/**
 * Runs a job, reports what it gives and prints, and says whether its files loaded. The caller
 * supplies the isolation.
 */
export async function evaluate(job: Job, report: (output: Output) => void): Promise<boolean> {
  const { code, earlier = [], files = {} } = job
  let place = ''
  let begun = false
  const say = (output: Output): void => void (begun && report(output))
  const log = (...values: unknown[]): void => {
    const texts = values.map((value) => (typeof value === 'string' ? value : show(value)))
    say({ kind: 'log', text: texts.join(' ') })
  }
  const console = Object.fromEntries(LOGS.map((name) => [name, log]))

  const loaded = new Map<string, Scope>()
  function require(name: string): Scope {
    if (name === 'katafold/extras') return library
    const file = name.replace(/^\.\//, '').replace(/(\.[jt]s)?$/, '.ts')
    if (!Object.hasOwn(files, file)) {
      throw new Error(`"${name}" cannot be imported here. Only katafold/extras can.`)
    }
    if (!loaded.has(file)) {
      loaded.set(file, {})
      execute(files[file], { exports: loaded.get(file), require, console })
    }
    return loaded.get(file)!
  }

  const hooks = {
    begins: (): void => void (begun = true),
    reaches: (line: number): void => void (place = begun ? `Line ${line}` : 'An earlier example'),
    result: (source: string, claim: string | undefined, inPlace: InPlace) => ({
      gives(value: unknown): void {
        if (claim === undefined && value === undefined) return
        say({ ...valueOutput(value, claim, inPlace), source })
      },
      throws: (error: unknown): void => say({ ...thrownOutput(error, claim, inPlace), source }),
    }),
  }

  const [solution] = Object.keys(files)
  try {
    place = solution
    begun = true
    const { default: _unnamed, ...exported } = solution ? require(solution) : ({} as Scope)
    place = 'An earlier example'
    earlier.forEach(withoutTypes)
    place = ''
    const program = [...earlier.map(instrument), '__run.begins()', instrument(code)].join('\n;')
    const scope = { ...library, ...exported, exports: {}, require, console, __run: hooks }
    begun = false
    await execute(program, scope, 'async')
  } catch (error) {
    const text = describeError(error).replace(/\((\d+):(\d+)\)$/, '(line $1, column $2)')
    report({
      ...(isTodo(error) ? notWritten : { kind: 'error', text }),
      source: place || undefined,
    })
  }
  return solution === undefined || place !== solution
}
