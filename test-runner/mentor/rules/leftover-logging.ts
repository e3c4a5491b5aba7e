import type { Rule } from './rule.ts'

export const leftoverLogging: Rule = {
  id: 'leftover-logging',
  type: 'informative',
  wholeFile: 'also',
  find({ uses, exercise: { files, sources } }) {
    const printingIsTheTask = /\bconsole\.\w+\(/.test(sources[files.reference ?? ''] ?? '')
    if (printingIsTheTask) return []
    return uses
      .filter(({ name }) => /^console\.(log|info|debug|trace|dir|table|warn|error)$/.test(name))
      .map(({ node, name }) => ({ node, values: { name } }))
  },
}
