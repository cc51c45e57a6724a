import type { Plugin } from 'vite'
import { registry } from '../../scripts/package/registry.ts'
import { loadPages } from './load-pages.ts'

async function listFiles(): Promise<Map<string, object>> {
  const { describeEntry } = await import('../../scripts/pages/describe-entry.ts')
  const pages = await loadPages()
  return registry((entry) => describeEntry(entry, pages))
}

/** Puts a shadcn registry in the site, made from the source. */
export function registryPlugin(): Plugin {
  return {
    name: 'catalog-registry',
    configureServer({ middlewares }) {
      middlewares.use('/r', ({ url = '' }, response, next) => {
        listFiles().then((files) => {
          const item = files.get(`r${url}`)
          if (item) response.setHeader('Content-Type', 'application/json').end(JSON.stringify(item))
          else next()
        }, next)
      })
    },
    async generateBundle() {
      for (const [fileName, item] of await listFiles())
        this.emitFile({ type: 'asset', fileName, source: JSON.stringify(item) })
    },
  }
}
