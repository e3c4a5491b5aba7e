import type { SourceFile } from 'typescript/ast'
import {
  API,
  ModuleDetectionKind,
  ModuleKind,
  ModuleResolutionKind,
  ScriptTarget,
  type Checker,
  type Diagnostic,
  type Snapshot,
} from 'typescript/async'
import { bareLibraryTypes } from '../../track/library-types.ts'
import { withoutCommonJsNames } from './commonjs-names.ts'
import { solutionGlobals, solutionOptions } from './environment.ts'
import { compilerFolder, type CompilerProcess } from './process.ts'

/** A complaint from the compiler. `start` and `end` are offsets into the file's text. */
export interface Problem {
  readonly file: string
  readonly start: number
  readonly end: number
  readonly code: number
  /** The compiler's words, with its chain of reasons on indented lines. */
  readonly text: string
}

/** One file as CommonJS. */
export interface Script {
  readonly code: string
  readonly map: string
  readonly syntaxErrors: readonly Problem[]
}

/** Type-checked files. The checker answers until the compiler checks something else. */
export interface TypedProgram {
  /** Syntax trees, by the paths given to `check`. */
  readonly trees: ReadonlyMap<string, SourceFile>
  readonly checker: Checker
  readonly typeErrors: readonly Problem[]
}

const home = '/solution/'
const library = '/node_modules/katafold/extras/'

const common = { target: ScriptTarget.ES2022, moduleDetection: ModuleDetectionKind.Force }
const checkOptions = {
  ...solutionOptions,
  ...common,
  lib: solutionOptions.lib.map((name) => `lib.${name}.d.ts`),
  types: [],
  module: ModuleKind.ESNext,
  moduleResolution: ModuleResolutionKind.Bundler,
  paths: { 'katafold/extras': [`${library}index.d.ts`] },
}
const scriptOptions = { ...common, module: ModuleKind.CommonJS, sourceMap: true }

function textOf({ text, messageChain = [] }: Diagnostic, depth: number): string {
  const reasons = messageChain.map((reason) => `\n${textOf(reason, depth + 1)}`)
  return '  '.repeat(depth) + text + reasons.join('')
}

function problemOf(file: string, diagnostic: Diagnostic): Problem {
  const text = textOf(diagnostic, 0)
    .replaceAll(home, './')
    .replace(/\/node_modules\/katafold\/extras\/[\w/.-]*/g, 'katafold/extras')
  return { file, start: diagnostic.pos, end: diagnostic.end, code: diagnostic.code, text }
}

/** TypeScript on a virtual file system that holds the given files, the library and the lib. */
export class Compiler {
  readonly #api: API
  readonly #lib = compilerFolder().replaceAll('\\', '/')
  readonly #surroundings: Record<string, string> = { '/globals.d.ts': solutionGlobals }
  #snapshot: Snapshot | undefined

  constructor(readonly process: CompilerProcess) {
    this.#api = new API({ transport: process })
    for (const [name, text] of Object.entries(bareLibraryTypes()))
      this.#surroundings[library + name] = text
  }

  async transpile(file: string, text: string): Promise<Script> {
    const options = {
      fileName: home + file,
      reportDiagnostics: true,
      compilerOptions: scriptOptions,
    }
    const {
      outputText,
      sourceMapText = '',
      diagnostics = [],
    } = await this.#api.transpileModule(await withoutCommonJsNames(this.#api, text), options)
    const syntaxErrors = diagnostics.map((diagnostic) => problemOf(file, diagnostic))
    return { code: outputText, map: sourceMapText, syntaxErrors }
  }

  /** Checks `files`. Those in `given` can be imported, and are not checked themselves. */
  async check(
    files: Readonly<Record<string, string>>,
    given: Readonly<Record<string, string>> = {},
  ): Promise<TypedProgram> {
    const placed = Object.entries({ ...files, ...given }).map(([path, text]) => [home + path, text])
    const paths = Object.keys(files)
    const snapshot = await this.#api.createSnapshot({
      fileSystem: {
        kind: 'full',
        files: { ...this.#surroundings, ...Object.fromEntries(placed) },
        symlinks: { [this.#lib]: { target: this.#lib, host: true } },
      },
      createPrograms: [
        {
          rootFiles: ['/globals.d.ts', ...paths.map((path) => home + path)],
          compilerOptions: checkOptions,
        },
      ],
    })
    // The last snapshot lives until now so that the compiler keeps its parsed lib.
    const released = this.#snapshot?.dispose()
    this.#snapshot = snapshot

    const [program] = snapshot.operation.createdPrograms
    const checkFile = async (
      path: string,
    ): Promise<{ path: string; tree?: SourceFile; found: readonly Diagnostic[] }> => {
      const [tree, found] = await Promise.all([
        program.getSourceFile(home + path),
        program.getSemanticDiagnostics(home + path),
      ])
      return { path, tree, found }
    }
    const [checked] = await Promise.all([Promise.all(paths.map(checkFile)), released])
    return {
      trees: new Map(checked.flatMap(({ path, tree }) => (tree ? [[path, tree]] : []))),
      checker: program.getProject().checker,
      typeErrors: checked.flatMap(({ path, found }) => found.map((each) => problemOf(path, each))),
    }
  }
}
