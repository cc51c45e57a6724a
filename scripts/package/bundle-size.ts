import path from 'node:path'
import { gzipSync } from 'fflate'
import { build } from 'vite'
import { alias } from '../source/alias.ts'

const ENTRY = '\0size-entry'

/** The size of the script in a production bundle of all that these files export, without React. */
export async function gzippedBytes(files: string[], leftOut: string[] = []): Promise<number> {
  const code = files.map((file) => `export * from ${JSON.stringify(path.resolve(file))}`).join('\n')
  const external = ['react', 'react-dom', ...leftOut]
  const result = await build({
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    // Said outright, because the dev server calls this too.
    define: { 'process.env.NODE_ENV': '"production"' },
    oxc: { jsx: { development: false } },
    resolve: { alias },
    plugins: [
      {
        name: 'size-entry',
        resolveId: (id) => (id === ENTRY ? id : null),
        load: (id) => (id === ENTRY ? code : null),
      },
    ],
    build: {
      write: false,
      rolldownOptions: {
        input: ENTRY,
        preserveEntrySignatures: 'strict',
        external: (id) => external.some((name) => id === name || id.startsWith(`${name}/`)),
      },
    },
  })
  if (!('output' in result)) throw new Error('Vite returned no single bundle.')
  // Node's own gzip gives other sizes on other versions and processors.
  return gzipSync(Buffer.from(result.output[0].code), { level: 9 }).length
}
