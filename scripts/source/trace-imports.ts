import { existsSync, readFileSync, statSync } from 'node:fs'
import path from 'node:path'

const IMPORT = /^(?:import|export)\b(?:[^'";=]*?\bfrom)? '([^']+)'$/gm

/** A file's path as the catalog shows it. */
export const shown = (file: string): string => path.relative('.', file).replaceAll(path.sep, '/')

export function resolveFile(base: string): string {
  const candidates = ['', '.ts', '.tsx', '/index.ts', '/index.tsx'].map((ending) =>
    path.resolve(base + ending),
  )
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
