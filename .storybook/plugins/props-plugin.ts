import type { Plugin } from 'vite'
import { clearPropsCache, readProps } from '../../scripts/pages/props.ts'
import {
  resolveFile,
  resolveImport,
  relativePath,
  traceImports,
} from '../../scripts/source/trace-imports.ts'

const QUERY = '?props'
const PREFIX = '\0catalog-props:'

/**
 * `react-pattern-catalog/patterns/tabs?props` gives a placeholder for each component there, to pass
 * to `<ArgTypes>`. Storybook's own docgen would start TypeScript before the first story, and keep
 * it waiting for seconds.
 */
export function propsPlugin(): Plugin {
  return {
    name: 'catalog-props',
    enforce: 'pre',
    watchChange: clearPropsCache,
    resolveId(id, importer) {
      if (!id.endsWith(QUERY) || !importer) return null
      const file = resolveImport(id.slice(0, -QUERY.length), importer)
      return file && `${PREFIX}${relativePath(file)}.js`
    },
    async load(id) {
      if (!id.startsWith(PREFIX)) return null
      const file = resolveFile(id.slice(PREFIX.length, -'.js'.length))
      for (const each of traceImports(file).files) this.addWatchFile(each)
      return (await readProps(file))
        .map(
          ({ displayName, props }) => `export function ${displayName}() {}
            ${displayName}.__docgenInfo = ${JSON.stringify({ props })}`,
        )
        .join('\n')
    },
  }
}
