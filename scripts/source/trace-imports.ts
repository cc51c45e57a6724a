import { existsSync, readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import { PACKAGE_NAME } from './alias.ts'

const IMPORT = /^(?:import|export)\b(?:[^'";=]*?\bfrom)? '([^']+)'$/gm

interface Imports {
  files: string[]
  packages: string[]
}

/** A file's path as the catalog shows it. */
export const relativePath = (file: string): string =>
  path.relative('.', file).replaceAll(path.sep, '/')

export function resolveFile(base: string): string {
  const candidates = ['', '.ts', '.tsx', '/index.ts', '/index.tsx'].map((ending) =>
    path.resolve(base + ending),
  )
  const file = candidates.find((name) => existsSync(name) && statSync(name).isFile())
  if (!file) throw new Error(`Cannot find ${base}`)
  return file
}

/** The file that an import means, or undefined for an npm package. */
export function resolveImport(specifier: string, importer: string): string | undefined {
  if (specifier.startsWith('#')) return resolveFile(specifier.slice(1))
  if (specifier.startsWith(`${PACKAGE_NAME}/`))
    return resolveFile(specifier.replace(PACKAGE_NAME, 'src'))
  if (specifier.startsWith('.') || path.isAbsolute(specifier))
    return resolveFile(path.resolve(importer, '..', specifier))
  return undefined
}

/** What one file imports, types included. An import with a query gives data, and is left out. */
export function importsOf(file: string): Imports {
  const imports: Imports = { files: [], packages: [] }
  for (const [, specifier = ''] of readFileSync(file, 'utf8').matchAll(IMPORT)) {
    if (specifier.includes('?') || specifier === `${PACKAGE_NAME}/styles.css`) continue
    const local = resolveImport(specifier, file)
    if (local) imports.files.push(local)
    else imports.packages.push(specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/'))
  }
  return imports
}

/** Every local file and npm package that `entry` needs. */
export function traceImports(entry: string): Imports {
  const files = new Set([resolveFile(entry)])
  const packages = new Set<string>()
  for (const file of files) {
    const imports = importsOf(file)
    for (const each of imports.files) files.add(each)
    for (const each of imports.packages) packages.add(each)
  }
  return { files: [...files].sort(), packages: [...packages].sort() }
}
