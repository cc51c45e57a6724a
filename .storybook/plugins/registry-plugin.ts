import type { Plugin } from 'vite'
import { registry } from '../../scripts/package/registry.ts'

/** Puts a shadcn registry in the site, made from the source. */
export function registryPlugin(): Plugin {
  return {
    name: 'catalog-registry',
    configureServer({ middlewares }) {
      middlewares.use('/r', ({ url = '' }, response, next) => {
        const item = registry().get(`r${url}`)
        if (item) response.setHeader('Content-Type', 'application/json').end(JSON.stringify(item))
        else next()
      })
    },
    generateBundle() {
      for (const [fileName, item] of registry())
        this.emitFile({ type: 'asset', fileName, source: JSON.stringify(item) })
    },
  }
}
