import path from 'node:path'
import type { Program } from 'typescript'
import type { Plugin } from 'vite'
import { appEntries } from '../../scripts/package/entries.ts'
import {
  resolveFile,
  resolveImport,
  relativePath,
  traceImports,
} from '../../scripts/source/trace-imports.ts'

const QUERY = '?props'
const PREFIX = '\0catalog-props:'

async function createProgram(): Promise<Program> {
  const { default: ts } = await import('typescript')
  const { config } = ts.readConfigFile('tsconfig.json', (file) => ts.sys.readFile(file)) as {
    config: { compilerOptions: object }
  }
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, process.cwd())
  const roots = appEntries()
    .filter(({ subpath }) => !subpath.startsWith('stores/'))
    .map(({ file }) => path.resolve(file))
  return ts.createProgram(roots, { ...options, types: ['vite/client'] })
}

/**
 * `react-pattern-catalog/patterns/tabs?props` gives a stand-in for each component there, to pass to `<ArgTypes>`. Storybook's
 * own reader would start TypeScript before the first story, and keep it waiting for seconds.
 */
export function propsPlugin(): Plugin {
  let program: Promise<Program> | undefined
  return {
    name: 'catalog-props',
    enforce: 'pre',
    watchChange() {
      program = undefined
    },
    resolveId(id, importer) {
      if (!id.endsWith(QUERY) || !importer) return null
      const file = resolveImport(id.slice(0, -QUERY.length), importer)
      return file && `${PREFIX}${relativePath(file)}.js`
    },
    async load(id) {
      if (!id.startsWith(PREFIX)) return null
      const file = resolveFile(id.slice(PREFIX.length, -'.js'.length))
      for (const each of traceImports(file).files) this.addWatchFile(each)
      const { withDefaultConfig } = await import('react-docgen-typescript')
      const ready = await (program ??= createProgram())
      const components = withDefaultConfig({
        savePropValueAsString: true,
        shouldExtractLiteralValuesFromEnum: true,
        shouldRemoveUndefinedFromOptional: true,
        propFilter: ({ parent }) => !parent?.fileName.includes('node_modules'),
      }).parseWithProgramProvider(file, () => ready)
      // The rest of what it finds has the paths of the machine that built the site.
      const kept = (key: string, value: unknown): unknown =>
        key === 'parent' || key === 'declarations' ? undefined : value
      return components
        .filter(({ displayName }) => /^[A-Z]\w*$/.test(displayName))
        .map(
          ({ displayName, props }) => `export function ${displayName}() {}
            ${displayName}.__docgenInfo = ${JSON.stringify({ props }, kept)}`,
        )
        .join('\n')
    },
  }
}
