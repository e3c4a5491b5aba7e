import { importCandidates } from '../../../track/import-candidates.ts'

export type Exports = Record<string, unknown>
export type Module = (
  scope: object,
) => (exports: Exports, require: (specifier: string) => unknown) => void

export class ImportError extends Error {}

/** CommonJS modules that see each other, the `packages` and nothing else. */
export class Modules {
  readonly #defined = new Map<string, Module>()
  readonly #loaded = new Map<string, Exports>()

  /** `elsewhere` is asked for a relative path before these modules are. */
  constructor(
    private readonly scope: object,
    private readonly packages: ReadonlyMap<string, () => object>,
    private readonly elsewhere: (path: string) => Exports | undefined = () => undefined,
  ) {}

  define(path: string, module: Module): void {
    this.#defined.set(path, module)
  }

  has(path: string): boolean {
    return this.#defined.has(path)
  }

  load(path: string): Exports | undefined {
    const module = this.#defined.get(path)
    if (!module || this.#loaded.has(path)) return this.#loaded.get(path)
    const exports: Exports = {}
    this.#loaded.set(path, exports)
    module(this.scope)(exports, (specifier) => this.#require(path, String(specifier)))
    return exports
  }

  #require(importer: string, specifier: string): unknown {
    if (this.packages.has(specifier)) return this.packages.get(specifier)?.()
    for (const path of importCandidates(importer, specifier)) {
      const exports = this.elsewhere(path) ?? this.load(path)
      if (exports) return exports
    }
    throw new ImportError(specifier)
  }
}

// A student who catches one must not be able to change how the others are recognised.
Object.freeze(Object.freeze(ImportError).prototype)
