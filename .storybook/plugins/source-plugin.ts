import { readFileSync } from 'node:fs'
import type { Plugin } from 'vite'
import { pickCode } from '../../scripts/source/pick-code.ts'
import { codeByConcern, ownFiles, storeEntries } from '../../bench/stores/sources.ts'
import { takeHomeData } from '../../scripts/package/take-home-data.ts'
import { resolveFile, resolveImport, relativePath } from '../../scripts/source/trace-imports.ts'

const QUERY = /^(?<file>[^?]+)\?(?<kind>source|files|example)(?:=(?<names>[\w,-]+))?$/
const PREFIX = '\0catalog-source:'
const CONCERNS = 'virtual:concerns'

/** The source, with the component that it exports and the packages that an edit of it will need. */
function exampleModule(file: string, data: string): string {
  const names = [...readFileSync(file, 'utf8').matchAll(/ from '([^']+)'$/gm)].map(([, name]) =>
    JSON.stringify(name),
  )
  return `import Component from ${JSON.stringify(file)}
    ${names.map((name, index) => `import * as module${index} from ${name}`).join('\n')}
    const modules = { ${names.map((name, index) => `${name}: module${index}`).join()} }
    export default { ...${data}, Component, modules }`
}

/**
 * Lets a docs page import real source as data, so that a missing file or name fails the build:
 * `./tabs.tsx?source`, `./tabs.tsx?source=TabsProps,Tabs` and `…/patterns/tabs?files`.
 * `./idea.tsx?example` also gives the running component.
 * `virtual:concerns` holds every store's code, by concern.
 */
export function sourcePlugin(): Plugin {
  return {
    name: 'catalog-source',
    enforce: 'pre',
    resolveId(id, importer) {
      if (id === CONCERNS) return `\0${CONCERNS}`
      const { file, kind, names = '' } = QUERY.exec(id)?.groups ?? {}
      if (!file || !kind || !importer) return null
      // The .js ending keeps the TypeScript and CSS plugins away from the result.
      return `${PREFIX}${kind}:${names}:${relativePath(resolveImport(file, importer) ?? file)}.js`
    },
    async load(id) {
      if (id === `\0${CONCERNS}`) {
        const entries = Object.entries(storeEntries())
        for (const file of entries.flatMap(([, entry]) => ownFiles(entry))) this.addWatchFile(file)
        const byStore = entries.map(
          ([store, entry]) => [store, codeByConcern(store, entry)] as const,
        )
        return `export default ${JSON.stringify(Object.fromEntries(byStore))}`
      }
      if (!id.startsWith(PREFIX)) return null
      const [kind, names, name = ''] = id.slice(PREFIX.length, -'.js'.length).split(':')
      const file = resolveFile(name)
      this.addWatchFile(file)
      if (kind === 'files') return `export default ${JSON.stringify(await takeHomeData(file))}`
      const source = { path: relativePath(file), code: readFileSync(file, 'utf8') }
      const code = pickCode(source, names?.split(',').filter(Boolean))
      const data = JSON.stringify({ ...source, code })
      return kind === 'example' ? exampleModule(file, data) : `export default ${data}`
    },
  }
}
