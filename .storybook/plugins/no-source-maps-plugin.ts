import type { Plugin } from 'vite'

/**
 * Serves pre-bundled libraries without source maps. They are not minified, so they can be read as
 * they are, and the maps would be two thirds of what a cold start writes and sends.
 */
export function noSourceMapsPlugin(): Plugin {
  const noMaps = {
    name: 'catalog-no-maps',
    outputOptions: (options: object) => ({ ...options, sourcemap: false }),
  }
  return {
    name: 'catalog-no-source-maps',
    // Vitest needs them to keep the libraries out of a failure's stack.
    apply: (_, { command }) => command === 'serve' && !process.env.VITEST,
    config: () => ({ optimizeDeps: { rolldownOptions: { plugins: [noMaps] } } }),
    // Given no map at all, Vite would make one.
    transform: {
      filter: { id: /\/sb-vite\/deps\// },
      handler: (code) => ({ code, map: { mappings: '' } }),
    },
  }
}
