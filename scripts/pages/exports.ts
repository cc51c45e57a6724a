import { readFileSync } from 'node:fs'
import { parseSync } from 'vite'
import { findDeclarations } from '../source/declarations.ts'
import { resolveImport } from '../source/trace-imports.ts'

export interface Export {
  name: string
  /** Its doc comment, on one line. */
  doc: string
}

function docComment(file: string, name: string): string {
  const code = readFileSync(file, 'utf8')
  const start = findDeclarations(file, code).find((each) => each.name === name)?.start
  const [, comment = ''] = /^\/\*\*(.*?)\*\//s.exec(code.split('\n').slice(start).join('\n')) ?? []
  return start === undefined ? '' : comment.replace(/\s*\n\s*\*?\s*/g, ' ').trim()
}

/** The values that an entry of the package exports, without the deprecated ones. */
export function readExports(file: string): Export[] {
  return parseSync(file, readFileSync(file, 'utf8'))
    .module.staticExports.flatMap(({ entries }) => entries)
    .flatMap(({ exportName: { name }, importName, moduleRequest, isType }) => {
      if (isType || !name) return []
      const from = moduleRequest ? resolveImport(moduleRequest.value, file) : file
      return { name, doc: from ? docComment(from, importName.name ?? name) : '' }
    })
    .filter(({ doc }) => !doc.includes('@deprecated'))
}
