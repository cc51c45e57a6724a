import { readFileSync } from 'node:fs'
import type { Plugin } from 'vite'
import { relativePath, resolveFile, resolveImport } from '../../scripts/source/trace-imports.ts'

const QUERY = /^(?<file>[^?]+)\?column$/
const PREFIX = '\0catalog-column:'
const IMPORT = /^import (?!type )(?:(\w+),? ?)?(?:\{([^}]*)\})? ?from '([^']+)'$/gm
const DECLARATION = /^(?:export default )?(?:async )?(?:function\*?|const) (\w+)/gm

/** What fits a third of the page beside the sidebar, in a window of 1280 px. */
const NARROW_WIDTH = 44

/** Imports what the file does, by name so that the rest is tree-shaken, and gathers it in `modules`. */
function importModules(code: string): string {
  const statements: string[] = []
  const modules = [...code.matchAll(IMPORT)].map(([, main, named = '', from = '']) => {
    const names = named
      .split(',')
      .map((each) => each.trim().split(' ')[0])
      .filter((name) => name && name !== 'type')
    const members = [...(main ? ['default'] : []), ...names].map((name) => {
      const local = `import${statements.length}`
      statements.push(`import { ${String(name)} as ${local} } from '${from}'`)
      return `${String(name)}: ${local}`
    })
    return `'${from}': { ${members.join()} }`
  })
  return `${statements.join('\n')}\nconst modules = { ${modules.join()} }`
}

/** The body of a function that runs the file afresh, and returns its top-level declarations. */
async function toScript(code: string): Promise<string> {
  const { transform } = await import('sucrase')
  const script = transform(code, {
    transforms: ['typescript', 'jsx', 'imports'],
    jsxRuntime: 'automatic',
    production: true,
    disableESTransforms: true,
  }).code
  const names = [...code.matchAll(DECLARATION)].map(([, name]) => name)
  return `${script}\nreturn { ${names.join()} }`
}

/** The imports stay as they are. At one name to a line, they would fill the first screen. */
async function toNarrow(code: string, filepath: string): Promise<string> {
  const { format, resolveConfig } = await import('prettier')
  const options = { ...(await resolveConfig(filepath)), filepath, printWidth: NARROW_WIDTH }
  const end = code.indexOf('\n\n')
  return `${code.slice(0, end)}\n\n${await format(code.slice(end), options)}`
}

/**
 * `./zustand.tsx?column` gives a file of State/Step by Step without running it, as a `ColumnFile`.
 * Its store is at module level, as its library's docs have it, so each demo runs its own copy.
 */
export function columnPlugin(): Plugin {
  return {
    name: 'catalog-column',
    enforce: 'pre',
    resolveId(id, importer) {
      const file = QUERY.exec(id)?.groups?.file
      if (!file || !importer) return null
      return `${PREFIX}${relativePath(resolveImport(file, importer) ?? file)}.js`
    },
    async load(id) {
      if (!id.startsWith(PREFIX)) return null
      const path = id.slice(PREFIX.length, -'.js'.length)
      this.addWatchFile(resolveFile(path))
      const code = readFileSync(path, 'utf8')
      const data = { path, code, narrow: await toNarrow(code, path), script: await toScript(code) }
      return `${importModules(code)}\nexport default { ...${JSON.stringify(data)}, modules }`
    },
  }
}
