const MARKER = /^\s*(?:\/\/|\{?\/\*) #(region|endregion)\b(.*)/
const NAME = /([\w-]+)(?: \(([^)]*)\))?/g

interface Source {
  path: string
  code: string
}

export interface Region {
  /** One piece for each place that the name marks, without the markers. */
  parts: string[]
  /** What the markers say that a library supplied. */
  supplied: string[]
}

function dedent(lines: string[]): string {
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)))
  return lines
    .map((line) => line.slice(indent))
    .join('\n')
    .trim()
}

/**
 * Finds the code between `// #region name` and `// #endregion`, or all of it if given no name. One
 * marker may hold several names, each with what a library supplied: `latest (takeLatest), debounce`.
 */
export function findRegion({ path, code }: Source, region?: string): Region {
  const parts: string[][] = region ? [] : [[]]
  const supplied: string[] = []
  const open: boolean[] = []
  for (const line of code.split('\n')) {
    const [, marker, names = ''] = MARKER.exec(line) ?? []
    if (marker === 'region') {
      const match = [...names.matchAll(NAME)].find(([, name]) => name === region)
      if (match && !open.includes(true)) parts.push([])
      supplied.push(...(match?.[2]?.split(', ') ?? []))
      open.push(match !== undefined)
    } else if (marker === 'endregion') {
      if (open.pop() === undefined) throw new Error(`An "#endregion" in ${path} has no "#region"`)
    } else if (!region || open.includes(true)) parts.at(-1)?.push(line)
  }
  if (open.length > 0) throw new Error(`A "#region" in ${path} has no "#endregion"`)
  return { parts: parts.map(dedent), supplied }
}

export function cutRegion(source: Source, region?: string): string {
  const { parts } = findRegion(source, region)
  if (parts.length === 0) throw new Error(`${source.path} has no "#region ${region ?? ''}"`)
  return parts.join('\n\n')
}
