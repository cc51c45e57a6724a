import type { Plugin } from 'vite'
import { MUTANTS, SCHEDULE_MUTANTS } from '../../stories/state/mutants.ts'

const QUERY = /\?(?:.*&)?mutant=([\w-]+)/

/**
 * Serves a broken copy of a store for `src/stores/<id>/index.tsx?mutant=<name>`. The query
 * follows the store's imports, so that the real modules stay as they are.
 */
export function mutantsPlugin(): Plugin {
  return {
    name: 'catalog-mutants',
    enforce: 'pre',
    async resolveId(id, importer = '') {
      const name = QUERY.exec(importer)?.[1]
      if (!name || !id.startsWith('.')) return null
      const resolved = await this.resolve(id, importer.split('?')[0])
      return resolved?.id.includes('/src/stores/') ? `${resolved.id}?mutant=${name}` : resolved
    },
    transform(code, id) {
      const name = QUERY.exec(id)?.[1]
      const edits =
        Object.entries({ ...MUTANTS, ...SCHEDULE_MUTANTS }).find(([id]) => id === name)?.[1]
          .edits ?? []
      return edits
        .filter(([file]) => id.includes(`/src/stores/${file}?`))
        .reduce((result, [file, from, to]) => {
          if (!result.includes(from)) this.error(`${file} no longer contains: ${from}`)
          return result.replaceAll(from, to)
        }, code)
    },
  }
}
