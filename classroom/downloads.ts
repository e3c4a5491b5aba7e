// The names that Canvas, Moodle and Blackboard give to the files of a flat download.
import { copyFileSync, lstatSync } from 'node:fs'
import { basename, join } from 'node:path'
import { defaultLimits } from '../test-runner/limits.ts'
import { readText } from '../track/text.ts'
import type { ClassFile, Scratch } from './class-files.ts'

/** Each captures the name as it was uploaded, last, and before it the parts that name the student. */
const patterns = [
  /^(.+?)_assignsubmission_file(?:_(.*))?$/,
  /^(.+?)_attempt_\d{4}-[\d-]+(?:_(.*))?$/,
  /^([\p{L}\p{M}'’.-]+)_(?:LATE_)?(\d+)_\d{3,}(?:_(.*))?$/u,
]

/** `lee_17` and `util.ts` for `lee_17_4821_util.ts`, or nothing if no platform wrote the name. */
export function parseDownload(name: string): { student: string; uploaded: string } | undefined {
  const match = patterns.map((pattern) => pattern.exec(name)).find(Boolean)
  return match ? { student: match.slice(1, -1).join('_'), uploaded: match.at(-1) ?? '' } : undefined
}

function isSmallFile(file: string): boolean {
  const stats = lstatSync(file)
  return stats.isFile() && stats.size <= defaultLimits.bytes
}

function copyAsUploaded(own: readonly ClassFile[], scratch: Scratch): ClassFile[] {
  const code = own.map(({ file }) => readText(file)).join('\n')
  const names = own.map(({ path }) => {
    const name = parseDownload(basename(path))?.uploaded ?? ''
    // Canvas numbers a file that is uploaded again: `util-1.ts` is still imported as `./util`.
    return code.includes(`/${name.slice(0, -3)}`) ? name : name.replace(/-\d+\.ts$/, '.ts')
  })
  if (new Set(names.map((name) => name.toLowerCase())).size < names.length) return []
  const folder = scratch.newFolder()
  return own.map(({ path, file }, index) => {
    const copy = join(folder, names[index])
    copyFileSync(file, copy)
    return { path, file: copy }
  })
}

/**
 * A platform renames every upload, which breaks the imports between one student's files. This gives
 * each student who sent several a scratch folder, where they have their own names again.
 */
export function withUploadedNames(files: readonly ClassFile[], scratch: Scratch): ClassFile[] {
  const students = new Map<string, ClassFile[]>()
  for (const each of files) {
    const { student = '', uploaded = '' } = parseDownload(basename(each.path)) ?? {}
    if (!uploaded.endsWith('.ts') || !isSmallFile(each.file)) continue
    students.set(student, [...(students.get(student) ?? []), each])
  }
  const copies = [...students.values()].flatMap((own) => {
    try {
      return own.length > 1 ? copyAsUploaded(own, scratch) : []
    } catch {
      // A file that cannot be read is reported when its turn comes to be graded.
      return []
    }
  })
  const byPath = new Map(copies.map((copy) => [copy.path, copy]))
  return files.map((each) => byPath.get(each.path) ?? each)
}
