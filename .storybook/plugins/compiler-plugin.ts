import type { LoggerEvent } from 'babel-plugin-react-compiler'
import type { Plugin } from 'vite'

const COMPILED = /\?(.*&)?compiled\b/
const DEEP = /\?(.*&)?compiled=deep\b/
// The scenarios are here because they import the board that they mount.
const FOLLOWED = /\/src\/(board|stores|scenarios)\/[^?]*\.tsx?$/

/** Counts functions, not events: one function can have several errors. */
function count(events: LoggerEvent[], kinds: LoggerEvent['kind'][]): number {
  const matching = events.filter(({ kind }) => kinds.includes(kind))
  return new Set(matching.map((event) => 'fnLoc' in event && event.fnLoc?.start.index)).size
}

/**
 * Runs the React Compiler on `./file.tsx?compiled`. The file itself, and all others, stay as written.
 *
 * `?compiled=deep` also follows imports through the board and the stores. As in an app's build, what
 * cannot be compiled is skipped, and each module exports the counts as `compilerReport`.
 */
export function compilerPlugin(): Plugin {
  return {
    name: 'catalog-compiler',
    enforce: 'pre',
    // The dependency scan does not run this plugin, so it would not see the import that it adds.
    config: () => ({ optimizeDeps: { include: ['react/compiler-runtime'] } }),
    async resolveId(id, importer = '') {
      if (!DEEP.test(importer) || !id.startsWith('.')) return null
      const resolved = await this.resolve(id, importer.split('?')[0])
      return resolved && FOLLOWED.test(resolved.id) ? `${resolved.id}?compiled=deep` : resolved
    },
    async transform(code, id) {
      if (!COMPILED.test(id)) return null
      const [filename = id] = id.split('?')
      const deep = DEEP.test(id)
      const events: LoggerEvent[] = []
      const options = {
        panicThreshold: deep ? 'none' : 'all_errors',
        logger: { logEvent: (_: unknown, event: LoggerEvent) => events.push(event) },
      }

      const { transformAsync } = await import('@babel/core')
      const result = await transformAsync(code, {
        filename,
        configFile: false,
        babelrc: false,
        sourceMaps: true,
        parserOpts: { plugins: filename.endsWith('x') ? ['typescript', 'jsx'] : ['typescript'] },
        plugins: [['babel-plugin-react-compiler', options]],
      })
      if (!result?.code) return this.error(`Babel gave no code for ${id}`)

      const report = {
        compiled: count(events, ['CompileSuccess']),
        skipped: count(events, ['CompileError', 'CompileSkip', 'PipelineError']),
      }
      const footer = deep ? `\nexport const compilerReport = ${JSON.stringify(report)}` : ''
      return { code: result.code + footer, map: JSON.stringify(result.map) }
    },
  }
}
