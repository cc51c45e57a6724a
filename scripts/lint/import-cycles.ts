/** Each cycle in a graph of imports, as the way from a file back to itself. */
export function findCycles(files: string[], importsOf: (file: string) => string[]): string[][] {
  const cycles: string[][] = []
  const visited = new Set<string>()
  function visit(file: string, importers: string[]): void {
    if (importers.includes(file)) cycles.push([...importers.slice(importers.indexOf(file)), file])
    if (visited.has(file)) return
    visited.add(file)
    for (const next of importsOf(file)) visit(next, [...importers, file])
  }
  for (const file of files) visit(file, [])
  return cycles
}
