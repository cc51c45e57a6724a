import { findDeclarations, type Declaration, type LineRange } from './declarations.ts'

const MARKER = /^\s*(?:\/\/|\{?\/\*) #(region|endregion)\b(.*)/

export interface Source {
  path: string
  code: string
}

/** What lies between `// #region name` and `// #endregion`. One marker may hold several names. */
function findRegions({ path, code }: Source): Declaration[] {
  const regions: Declaration[] = []
  const open: { names: string[]; start: number }[] = []
  for (const [index, line] of code.split('\n').entries()) {
    const [, marker, names = ''] = MARKER.exec(line) ?? []
    if (marker === 'region') open.push({ names: names.match(/[\w-]+/g) ?? [], start: index + 1 })
    if (marker !== 'endregion') continue
    const region = open.pop()
    if (!region) throw new Error(`An "#endregion" in ${path} has no "#region"`)
    regions.push(...region.names.map((name) => ({ name, start: region.start, end: index })))
  }
  if (open.length > 0) throw new Error(`A "#region" in ${path} has no "#endregion"`)
  return regions
}

export const hasRegion = (source: Source, name: string): boolean =>
  findRegions(source).some((region) => region.name === name)

/** A name means the regions that have it, or else the outermost declarations that do. */
function rangesOf(source: Source, name: string): LineRange[] {
  const regions = findRegions(source).filter((region) => region.name === name)
  if (regions.length > 0) return regions

  const lines = source.code.split('\n')
  const indentOf = ({ start }: LineRange): number => lines[start]?.search(/\S/) ?? 0
  const found = findDeclarations(source.path, source.code).filter((each) => each.name === name)
  if (found.length === 0)
    throw new Error(`${source.path} has no declaration or "#region" named ${name}`)
  const outermost = Math.min(...found.map(indentOf))
  return found.filter((each) => indentOf(each) === outermost)
}

function dedent(lines: string[]): string {
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)))
  return lines
    .map((line) => line.slice(indent))
    .join('\n')
    .trim()
}

/** The named declarations and regions in the file's order, or with no names the whole file. */
export function pickCode(source: Source, names: string[] = []): string {
  const ranges = names.flatMap((name) => rangesOf(source, name))
  const isPicked = (index: number): boolean =>
    names.length === 0 || ranges.some(({ start, end }) => start <= index && index < end)

  const parts: string[][] = [[]]
  for (const [index, line] of source.code.split('\n').entries()) {
    if (MARKER.test(line)) continue
    if (isPicked(index)) parts.at(-1)?.push(line)
    else parts.push([])
  }
  return parts.map(dedent).filter(Boolean).join('\n\n')
}
