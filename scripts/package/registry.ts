import { readFileSync } from 'node:fs'
import path from 'node:path'
import manifest from '../../package.json' with { type: 'json' }
import { appEntries, type Entry } from './entries.ts'
import { pickCode } from '../source/pick-code.ts'
import { relativePath, traceImports } from '../source/trace-imports.ts'

const TOKENS = 'src/ui/tokens.css'
const FOLDER = 'src/catalog/'
const RANGES: Record<string, string> = { ...manifest.dependencies, ...manifest.devDependencies }

export const itemName = ({ subpath }: Pick<Entry, 'subpath'>): string =>
  path.posix.basename(subpath)

/** The files to copy for an entry, and the packages other than React that they import. */
export function needsOf(entry: string): { files: string[]; packages: string[] } {
  const { files, packages } = traceImports(entry)
  const styled = files.some((file) => file.endsWith('.css'))
  return {
    files: [...files.map(relativePath), ...(styled ? [TOKENS] : [])].sort(),
    packages: packages.filter((name) => name !== 'react' && name !== 'react-dom'),
  }
}

/** With the range that the catalog is tested on. */
export const withRange = (name: string): string => `${name}@${RANGES[name] ?? 'latest'}`

export interface Description {
  title: string
  description: string
}

/** Our lint uses types and a new app's does not, so it would report these exceptions as unused. */
const withoutTypedLint = (code: string): string =>
  code
    .replace(/eslint-disable\S* @typescript-eslint\/\S+ -- (.)/g, (_, first: string) =>
      first.toUpperCase(),
    )
    .replace(/^ *\/\* eslint-enable @typescript-eslint\/.*\n/gm, '')

function itemOf(entry: Entry & Description, withContent: boolean): object {
  const { files, packages } = needsOf(entry.file)
  return {
    name: itemName(entry),
    title: entry.title,
    description: entry.description,
    // Of shadcn's types, only this one installs without Tailwind or a components.json.
    type: 'registry:item',
    dependencies: packages.map(withRange),
    docs: `Import it from ${FOLDER}${entry.subpath}.${files.includes(TOKENS) ? ` Import ${FOLDER}ui/tokens.css once.` : ''}`,
    files: files.map((file) => ({
      path: file,
      type: 'registry:file',
      target: `~/${file.replace('src/', FOLDER)}`,
      content: withContent
        ? `${withoutTypedLint(pickCode({ path: file, code: readFileSync(file, 'utf8') }))}\n`
        : undefined,
    })),
  }
}

/** The registry's files, by their path in the site. */
export async function registry(
  describe: (entry: Entry) => Promise<Description>,
): Promise<Map<string, object>> {
  const entries = await Promise.all(
    appEntries().map(async (entry) => ({ ...entry, ...(await describe(entry)) })),
  )
  const taken = entries.map(itemName).find((name, at, all) => all.indexOf(name) < at)
  if (taken) throw new Error(`Two registry items are called “${taken}”. Rename the newer folder.`)
  const index = {
    name: manifest.name,
    homepage: './',
    items: entries.map((entry) => itemOf(entry, false)),
  }
  return new Map([
    ['r/registry.json', index],
    ...entries.map((entry) => [`r/${itemName(entry)}.json`, itemOf(entry, true)] as const),
  ])
}
