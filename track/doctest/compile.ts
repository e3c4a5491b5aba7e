import { createFileSystemWithLib } from 'typescript/fs'
import {
  type API,
  type Diagnostic,
  ModuleDetectionKind,
  ModuleKind,
  ModuleResolutionKind,
  type Program,
  ScriptTarget,
} from 'typescript/sync'
import { GLOBALS } from './run.ts'

/** One program of all `modules`, by absolute path, that sees only the library and the standard lib. */
export function compile(
  api: API,
  modules: ReadonlyMap<string, string>,
  libraryTypes: Readonly<Record<string, string>>,
): Program {
  const library = Object.entries(libraryTypes).map(([path, text]): [string, string] => [
    `/library/${path}`,
    text,
  ])
  const snapshot = api.createSnapshot({
    fileSystem: createFileSystemWithLib([...library, ...modules, ['/globals.d.ts', GLOBALS]]),
    createPrograms: [
      {
        rootFiles: ['/globals.d.ts', ...modules.keys()] as string[],
        compilerOptions: {
          strict: true,
          allowUnreachableCode: true,
          skipLibCheck: true,
          target: ScriptTarget.ES2022,
          lib: ['lib.es2025.d.ts'],
          types: [],
          module: ModuleKind.CommonJS,
          moduleResolution: ModuleResolutionKind.Bundler,
          moduleDetection: ModuleDetectionKind.Force,
          paths: { 'katafold/extras': ['/library/index.d.ts'] },
        },
      },
    ],
  })
  return snapshot.operation.createdPrograms[0]
}

export function messageOf({ text, messageChain = [] }: Diagnostic): string {
  return [text, ...messageChain.map(messageOf)].join(' ')
}
