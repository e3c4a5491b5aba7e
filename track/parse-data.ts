import { isNode, parseDocument, type Document } from 'yaml'
import type { ZodMiniType } from 'zod/mini'
import { config } from 'zod/mini'
import english from 'zod/v4/locales/en.js'
import { TrackError, type Fault } from './errors.ts'
import { lineAt } from './text.ts'

config(english())

/** The line of the value at `path`, or of the closest value around it. */
function lineOfPath(text: string, document: Document, path: readonly PropertyKey[]): number {
  for (let depth = path.length; depth > 0; depth--) {
    const node = document.getIn(path.slice(0, depth), true)
    if (isNode(node) && node.range) return lineAt(text, node.range[0])
  }
  return 1
}

function jsonFaults(file: string, text: string, document: Document): Fault[] {
  try {
    JSON.parse(text)
    return []
  } catch (error) {
    const stated = /position (\d+)/.exec(String(error))?.[1]
    const trailingComma = /,\s*[\]}]/.exec(text)?.index
    const offset = Number(stated ?? document.errors[0]?.pos[0] ?? trailingComma ?? text.length)
    return [{ file, line: lineAt(text, offset), message: 'This is not valid JSON.' }]
  }
}

function yamlFaults(file: string, text: string, document: Document): Fault[] {
  return document.errors.slice(0, 1).map(({ pos, message }) => ({
    file,
    line: lineAt(text, pos[0]),
    message: `This is not valid YAML: ${message}.`,
  }))
}

/** Parses a JSON or YAML file into `schema`'s type, or throws each fault with its line. */
export function parseData<Data>(file: string, text: string, schema: ZodMiniType<Data>): Data {
  // JSON is read as YAML too, because that parser keeps positions.
  const document = parseDocument(text, { prettyErrors: false })
  const json = file.endsWith('.json')
  const faults = (json ? jsonFaults : yamlFaults)(file, text, document)
  if (faults.length > 0) throw new TrackError(faults)

  const result = schema.safeParse(json ? JSON.parse(text) : (document.toJS() ?? {}))
  if (result.success) return result.data
  throw new TrackError(
    result.error.issues.map((issue) => ({
      file,
      line: lineOfPath(
        text,
        document,
        issue.code === 'unrecognized_keys'
          ? [...issue.path, ...issue.keys.slice(0, 1)]
          : issue.path,
      ),
      message: `${issue.path.join('.') || 'The file'}: ${issue.message}`,
    })),
  )
}
