import { readFileSync } from 'node:fs'
import path from 'node:path'
import { runInNewContext } from 'node:vm'
import type { Root } from 'mdast'
import { loadCsf, type CsfFile } from 'storybook/internal/csf-tools'
import { runnerImport } from 'vite'
import { alias } from '../source/alias.ts'
import { pickCode } from '../source/pick-code.ts'
import { relativePath, resolveImport } from '../source/trace-imports.ts'

/** A name that a page imports: `import { name as local } from 'file?query'`. */
export interface Import {
  file: string
  query?: string
  /** `default`, `*` or the name of an export. */
  name: string
}

/** What a page imports from the project, by local name. */
export function findImports(tree: Root, pageFile: string): Map<string, Import> {
  const imports = new Map<string, Import>()
  const statements = tree.children.flatMap((node) =>
    node.type === 'mdxjsEsm' ? (node.data?.estree?.body ?? []) : [],
  )
  for (const statement of statements) {
    if (statement.type !== 'ImportDeclaration') continue
    const [specifier = '', query] = String(statement.source.value).split('?')
    const file = resolveImport(specifier, pageFile)
    if (!file) continue
    for (const each of statement.specifiers) {
      let name = each.type === 'ImportNamespaceSpecifier' ? '*' : 'default'
      if (each.type === 'ImportSpecifier' && 'name' in each.imported) name = each.imported.name
      imports.set(each.local.name, { file, query, name })
    }
  }
  return imports
}

/** Storybook's own reading of a stories file, with its ids. */
export const readStories = (file: string): CsfFile =>
  loadCsf(readFileSync(file, 'utf8'), { fileName: file, makeTitle: (title) => title }).parse()

/** Runs a module through Vite, since Node alone cannot resolve its imports. */
export async function importModule<Module>(file: string): Promise<Module> {
  const config = { resolve: { alias }, logLevel: 'error' } as const
  return (await runnerImport<Module>(path.resolve(file), config)).module
}

async function load({ file, query, name }: Import): Promise<unknown> {
  const [kind, names] = query?.split('=') ?? []
  if (kind === 'raw') return readFileSync(file, 'utf8')
  if (kind === 'source' || kind === 'example') {
    const source = { path: relativePath(file), code: readFileSync(file, 'utf8') }
    return { ...source, code: pickCode(source, names?.split(',')) }
  }
  // `?files` and `?props` are slow to work out, so that is left to the block that needs them.
  if (kind) return { file, name }
  const module = await importModule<Record<string, unknown>>(file)
  return name === '*' ? module : module[name]
}

export type Evaluate = (expression: string) => Promise<unknown>

/** Evaluates a page's `{expressions}`. An import is loaded only once an expression names it. */
export function createEvaluator(
  imports: Map<string, Import>,
  known: Record<string, unknown>,
): Evaluate {
  const scope = { ...known }
  return async (expression) => {
    for (const word of expression.match(/[\w$]+/g) ?? []) {
      const found = imports.get(word)
      if (found && !(word in scope)) scope[word] = await load(found)
    }
    const value: unknown = runInNewContext(expression, scope)
    return value
  }
}
