import path from 'node:path'
import type { ComponentDoc } from 'react-docgen-typescript'
import type { Program } from 'typescript'
import { appEntries } from '../package/entries.ts'

let program: Promise<Program> | undefined
const cache = new Map<string, Promise<ComponentDoc[]>>()

async function createProgram(): Promise<Program> {
  const { default: ts } = await import('typescript')
  const { config } = ts.readConfigFile('tsconfig.json', (file) => ts.sys.readFile(file)) as {
    config: { compilerOptions: object }
  }
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, process.cwd())
  const roots = appEntries()
    .filter(({ subpath }) => !subpath.startsWith('stores/'))
    .map(({ file }) => path.resolve(file))
  return ts.createProgram(roots, { ...options, types: ['vite/client'] })
}

/** Makes the next `readProps` read the source again. */
export function clearPropsCache(): void {
  program = undefined
  cache.clear()
}

async function parseProps(file: string): Promise<ComponentDoc[]> {
  const { withDefaultConfig } = await import('react-docgen-typescript')
  const ready = await (program ??= createProgram())
  const components = withDefaultConfig({
    savePropValueAsString: true,
    shouldExtractLiteralValuesFromEnum: true,
    shouldRemoveUndefinedFromOptional: true,
    propFilter: ({ parent }) => !parent?.fileName.includes('node_modules'),
  })
    .parseWithProgramProvider(file, () => ready)
    .filter(({ displayName }) => /^[A-Z]\w*$/.test(displayName))
  // These have the paths of the machine that built the site.
  for (const prop of components.flatMap(({ props }) => Object.values(props))) {
    delete prop.parent
    delete prop.declarations
  }
  return components
}

/** The components that an entry of the package exports, with their props. */
export function readProps(file: string): Promise<ComponentDoc[]> {
  const components = cache.get(file) ?? parseProps(file)
  cache.set(file, components)
  return components
}
