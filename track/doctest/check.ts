import './built-ins.ts'
import type { SourceFile } from 'typescript/ast'
import { API, type Diagnostic, type Program } from 'typescript/sync'
import { compile, messageOf } from './compile.ts'
import type { Document, Fault } from './documents.ts'
import { type Example, examplesIn } from './examples.ts'
import { instrument, type Instrumented } from './instrument.ts'
import { declaredNames, exportedNames } from './names.ts'
import { runExample } from './run.ts'

interface Module extends Instrumented {
  readonly example: Example
  readonly path: string
  readonly solutionPath: string | undefined
}

/** The compiler's complaints about a function with no body or a constant with no value. */
const BODILESS = new Set([1155, 2389, 2390, 2391])

/** Type-checks and runs every example. `libraryTypes` maps paths such as `index.d.ts` to text. */
export function checkExamples(
  documents: readonly Document[],
  libraryTypes: Readonly<Record<string, string>>,
): Fault[] {
  const found = documents.map(examplesIn)
  const examples = found.flatMap((each) => each.examples).filter(({ lines }) => lines.length > 0)
  const faults = found.flatMap((each) => each.faults)
  if (examples.length > 0) {
    const api = new API({ cwd: process.cwd() })
    try {
      faults.push(...check(api, examples, libraryTypes))
    } finally {
      api.close()
    }
  }
  const files = documents.map(({ file }) => file)
  return faults.sort((a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line)
}

function check(
  api: API,
  examples: readonly Example[],
  libraryTypes: Readonly<Record<string, string>>,
): Fault[] {
  const parse = (text: string): SourceFile => api.createSourceFile('/parsed.ts', text).sourceFile
  const libraryNames = exportedNames(parse(libraryTypes['index.d.ts']))
  const solutions = new Map(
    [...new Set(examples.flatMap(({ document }) => document.solution ?? []))].map((text, index) => [
      text as string | undefined,
      { text, path: `/solution${index}.ts`, names: exportedNames(parse(text)) },
    ]),
  )
  const files = new Map([...solutions.values()].map(({ path, text }) => [path, text]))

  const modules = examples.map((example, index): Module => {
    const source = parse(example.lines.map(({ text }) => text).join('\n'))
    const solution = solutions.get(example.document.solution)
    // An example's own names hide the solution's, and those hide the library's.
    const taken = new Set(declaredNames(source))
    const importing = (names: readonly string[], from: string): string => {
      const free = names.filter((name) => !taken.has(name) && taken.add(name))
      return `import { ${free.join(', ')} } from '${from}';`
    }
    const imports =
      (solution ? importing(solution.names, `.${solution.path.slice(0, -3)}`) : '') +
      importing(libraryNames, 'katafold/extras')
    const { code, lines, ...rest } = instrument(example, source)
    const path = `/example${index}.ts`
    files.set(path, `${imports}\n${code}`)
    return {
      ...rest,
      code,
      lines: [lines[0], ...lines],
      example,
      path,
      solutionPath: solution?.path,
    }
  })

  const program = compile(api, files, libraryTypes)
  const syntax = Map.groupBy(program.getSyntacticDiagnostics(), (each) => String(each.fileName))
  const types = Map.groupBy(program.getSemanticDiagnostics(), (each) => String(each.fileName))
  const javascript = emitted(program)
  return modules.flatMap((module) => {
    const { example, path, solutionPath } = module
    if (module.faults.length > 0) return module.faults
    // One slip in the syntax sets off many more.
    const errors = syntax.get(path)?.slice(0, 1) ?? types.get(path) ?? []
    const counted = errors.filter(({ code }) => example.runs || !BODILESS.has(code))
    if (counted.length > 0 || !example.runs) return counted.map((error) => faultOf(module, error))
    return runExample(module, javascript.get(path)!, javascript.get(solutionPath)).map((fault) => ({
      file: example.document.file,
      ...fault,
    }))
  })
}

/** Each module's JavaScript, by the path of its source. */
function emitted(program: Program): Map<string | undefined, string> {
  const files = [...program.emitToString().outputFiles.values()]
  return new Map(files.map(({ sourceFileName, text }) => [String(sourceFileName), text]))
}

function faultOf({ example, lines }: Module, error: Diagnostic): Fault {
  return {
    file: example.document.file,
    line: lines[error.startPosition?.line ?? 0],
    message: `The example does not compile: ${messageOf(error)}`,
  }
}
