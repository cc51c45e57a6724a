import { existsSync, readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import type { Plugin } from 'vite'

const QUERY = /^(?<file>[^?]+)\?(?<kind>source|files)(?:=(?<region>[\w-]+))?$/
const PREFIX = '\0catalog-source:'
const MARKER = /^\s*(?:\/\/|\{?\/\*) #(region|endregion)\b ?([\w-]*)/
const IMPORT = /^(?:import|export)\b(?:[^'";=]*?\bfrom)? '([^']+)'$/gm

function dedent(lines: string[]): string {
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)))
  return lines
    .map((line) => line.slice(indent))
    .join('\n')
    .trim()
}

/** The code between `// #region name` and `// #endregion`, or all of it, without the markers. */
export function cutRegion(code: string, region?: string): string {
  const parts: string[][] = region ? [] : [[]]
  const open: (string | undefined)[] = []
  for (const line of code.split('\n')) {
    const [, marker, name] = MARKER.exec(line) ?? []
    if (marker === 'region') {
      open.push(name)
      if (name === region) parts.push([])
    } else if (marker === 'endregion') open.pop()
    else if (!region || open.includes(region)) parts.at(-1)?.push(line)
  }
  if (parts.length === 0) throw new Error(`There is no "#region ${region ?? ''}"`)
  return parts.map(dedent).join('\n\n')
}

function resolveFile(base: string): string {
  const candidates = ['', '.ts', '.tsx', '/index.ts'].map((ending) => path.resolve(base + ending))
  const file = candidates.find((name) => existsSync(name) && statSync(name).isFile())
  if (!file) throw new Error(`Cannot find ${base}`)
  return file
}

/** Every local file and npm package that `entry` needs. */
export function traceImports(entry: string): { files: string[]; packages: string[] } {
  const files = new Set([resolveFile(entry)])
  const packages = new Set<string>()
  for (const file of files) {
    for (const [, specifier = ''] of readFileSync(file, 'utf8').matchAll(IMPORT)) {
      if (specifier.startsWith('.')) files.add(resolveFile(path.resolve(file, '..', specifier)))
      else packages.add(specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/'))
    }
  }
  return { files: [...files].sort(), packages: [...packages].sort() }
}

/**
 * Lets a docs page import real source as data, so that a missing file or region fails the build:
 * `./tabs.tsx?source`, `./tabs.tsx?source=region` and `./index.ts?files`.
 */
export function sourcePlugin(): Plugin {
  const shown = (file: string): string => path.relative('.', file).replaceAll(path.sep, '/')
  return {
    name: 'catalog-source',
    enforce: 'pre',
    resolveId(id, importer) {
      const { file, kind, region = '' } = QUERY.exec(id)?.groups ?? {}
      if (!file || !kind || !importer) return null
      // The .js ending keeps the TypeScript and CSS plugins away from the result.
      return `${PREFIX}${kind}:${region}:${shown(path.resolve(importer, '..', file))}.js`
    },
    load(id) {
      if (!id.startsWith(PREFIX)) return null
      const [kind, region, name = ''] = id.slice(PREFIX.length, -'.js'.length).split(':')
      const file = resolveFile(name)
      this.addWatchFile(file)
      if (kind === 'files') {
        const { files, packages } = traceImports(file)
        return `export default ${JSON.stringify({ files: files.map(shown), packages })}`
      }
      const code = cutRegion(readFileSync(file, 'utf8'), region === '' ? undefined : region)
      return `export default ${JSON.stringify({ path: shown(file), code })}`
    },
  }
}
