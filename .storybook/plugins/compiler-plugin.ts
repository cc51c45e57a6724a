import type { Plugin } from 'vite'

/** Runs the React Compiler on `./file.tsx?compiled`. The file itself, and all others, stay as written. */
export function compilerPlugin(): Plugin {
  return {
    name: 'catalog-compiler',
    enforce: 'pre',
    // The dependency scan does not run this plugin, so it would not see the import that it adds.
    config: () => ({ optimizeDeps: { include: ['react/compiler-runtime'] } }),
    async transform(code, id) {
      if (!/\?(.*&)?compiled\b/.test(id)) return null
      const { transformAsync } = await import('@babel/core')
      const result = await transformAsync(code, {
        filename: id.split('?')[0],
        configFile: false,
        babelrc: false,
        sourceMaps: true,
        parserOpts: { plugins: ['typescript', 'jsx'] },
        // By default it silently skips what it cannot compile.
        plugins: [['babel-plugin-react-compiler', { panicThreshold: 'all_errors' }]],
      })
      if (!result?.code) return this.error(`Babel gave no code for ${id}`)
      return { code: result.code, map: JSON.stringify(result.map) }
    },
  }
}
