export function transpose(lines: string[]): string[] {
  const rows: string[] = []
  lines.forEach((line, column) => {
    for (let row = 0; row < line.length; row++) {
      rows[row] = (rows[row] ?? '').padEnd(column) + line[row]
    }
  })
  return rows
}
