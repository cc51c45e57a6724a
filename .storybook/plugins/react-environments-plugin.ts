import path from 'node:path'
import { rolldown, type Plugin as RolldownPlugin } from 'rolldown'
import type { Plugin } from 'vite'
import { alias } from '../../scripts/source/alias.ts'
import { resolveFile, relativePath, traceImports } from '../../scripts/source/trace-imports.ts'

const QUERY = /^(?<file>[^?]+)\?(?<environment>server|react-server|development)$/
const PREFIX = '\0catalog-react-environments:'
const FLIGHT_CLIENT = path.resolve(
  'node_modules/react-server-dom-webpack/cjs/react-server-dom-webpack-client.browser.production.js',
)

/** What a framework does at the boundary: the server gets references in place of client code. */
const clientReferences: RolldownPlugin = {
  name: 'client-references',
  transform(code, id) {
    if (!code.startsWith("'use client'")) return null
    const references = [...code.matchAll(/^export function (\w+)/gm)].map(
      ([, name = '']) =>
        `export const ${name} = registerClientReference(() => {
          throw new Error('${name} is a client component, and cannot be called on the server.')
        }, ${JSON.stringify(path.basename(id))}, '${name}')`,
    )
    return [
      "import { registerClientReference } from 'react-server-dom-webpack/server.edge'",
      ...references,
    ].join('\n')
  },
}

/** One module that holds the file and all that it imports, with a React of its own. */
async function bundle(file: string, environment: string): Promise<string> {
  const flight = environment === 'react-server'
  const inBrowser = environment === 'development'
  const build = await rolldown({
    // 'use client' means nothing in these bundles.
    onLog(level, log, print) {
      if (log.code !== 'MODULE_LEVEL_DIRECTIVE') print(level, log)
    },
    input: file,
    // React's edge builds import nothing from Node, so the bundle can run from a data: URL.
    platform: 'neutral',
    resolve: {
      alias,
      conditionNames: [...(flight ? ['react-server'] : []), 'edge-light', 'import', 'default'],
    },
    transform: {
      define: {
        'process.env.NODE_ENV': JSON.stringify(inBrowser ? 'development' : 'production'),
      },
    },
    plugins: flight ? [clientReferences] : [],
  })
  const { output } = await build.generate({ format: 'esm', minify: inBrowser })
  await build.close()
  return output[0].code
}

/**
 * Runs a file under another React than the page's.
 * `?server` and `?react-server` run it in Node during the build, and give the page nothing but its
 * default export, as JSON. `?development` gives it a development build, even in the built site.
 */
export function reactEnvironmentsPlugin(): Plugin {
  return {
    name: 'catalog-react-environments',
    enforce: 'pre',
    // The payload is a production one. A development client would miss its notes about keys.
    config: () => ({
      resolve: { alias: { 'react-server-dom-webpack/client.browser': FLIGHT_CLIENT } },
    }),
    resolveId(id, importer) {
      const { file, environment } = QUERY.exec(id)?.groups ?? {}
      if (!file || !environment || !importer) return null
      return `${PREFIX}${environment}:${relativePath(path.resolve(importer, '..', file))}.js`
    },
    async load(id) {
      if (!id.startsWith(PREFIX)) return null
      const [environment = '', name = ''] = id.slice(PREFIX.length, -'.js'.length).split(':')
      const file = resolveFile(name)
      for (const each of traceImports(file).files) this.addWatchFile(each)
      const code = await bundle(file, environment)
      if (environment === 'development') return code
      const url = `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`
      const result = (await import(url)) as { default: unknown }
      return `export default ${JSON.stringify(result.default)}`
    },
  }
}
