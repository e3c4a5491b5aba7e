import type { SourceFile } from 'typescript/ast'
import { API } from 'typescript/async'
import { CompilerProcess } from '../../test-runner/compile/process.ts'

export type Trees = ReadonlyMap<string, SourceFile>

/** Syntax trees without type checking, which a student's types could keep busy for ever. */
export class Parser {
  #compiler: { process: CompilerProcess; api: API } | undefined

  /** Lends `use` the trees of `files`, by the same paths and in the same order. */
  async withTrees<Result>(
    files: Readonly<Record<string, string>>,
    use: (trees: Trees) => Result,
  ): Promise<Result> {
    if (!this.#compiler?.process.alive) {
      const process = new CompilerProcess()
      this.#compiler = { process, api: new API({ transport: process }) }
    }
    const { api } = this.#compiler
    const parsed = await Promise.all(
      Object.entries(files).map(async ([path, text]) => ({
        path,
        held: await api.createSourceFile(`/${path}`, text),
      })),
    )
    try {
      return use(new Map(parsed.map(({ path, held }) => [path, held.sourceFile])))
    } finally {
      await Promise.all(parsed.map(({ held }) => held.dispose()))
    }
  }

  close(): void {
    this.#compiler?.process.close()
  }
}
