import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import type { Root } from 'mdast'
import { sanitize } from 'storybook/internal/csf'
import { getStorySortParameter } from 'storybook/internal/csf-tools'
import * as v from 'valibot'
import { createEvaluator, findImports, readStories, type Evaluate } from './imports.ts'
import { relativePath } from '../source/trace-imports.ts'
import { descendants, parseMdx } from './syntax.ts'

/** A docs page, as its MDX file has it. */
export interface Page {
  /** Storybook's id, without `--docs`. */
  id: string
  /** Its path in the sidebar, such as `Composition/Portals/Dialog`. */
  title: string
  file: string
  tree: Root
  /** The entry files of what it offers to take home. */
  entries: string[]
  evaluate: Evaluate
}

function metaAttribute(tree: Root, name: string): string | undefined {
  const meta = descendants(tree).find((node) => 'name' in node && node.name === 'Meta')
  const attributes = meta && 'attributes' in meta ? meta.attributes : []
  const value = attributes.find((each) => 'name' in each && each.name === name)?.value
  return typeof value === 'string' ? value : value?.value
}

function readPage(file: string): Page {
  const tree = parseMdx(readFileSync(file, 'utf8'))
  const imports = findImports(tree, file)
  const storyFiles = [...imports]
    .filter(([, each]) => each.name === '*' && each.file.endsWith('.stories.tsx'))
    .map(([local, each]) => ({ local, csf: readStories(each.file) }))
  const meta = storyFiles.find(({ local }) => local === metaAttribute(tree, 'of'))?.csf.meta
  const title = meta?.title ?? metaAttribute(tree, 'title')
  if (!title) throw new Error(`${file} needs a <Meta> with a title, or with stories that have one.`)

  const stories = storyFiles.map(({ local, csf }) => [local, csf._stories] as const)
  return {
    id: sanitize(meta?.id ?? metaAttribute(tree, 'id') ?? title),
    title,
    file,
    tree,
    entries: [...imports.values()].filter(({ query }) => query === 'files').map(({ file }) => file),
    evaluate: createEvaluator(imports, Object.fromEntries(stories)),
  }
}

function bySidebarOrder(): (a: Page, b: Page) => number {
  const sort: unknown = getStorySortParameter(readFileSync('.storybook/preview.tsx', 'utf8'))
  const order = v.parse(v.object({ order: v.array(v.unknown()) }), sort).order.flat(Infinity)
  const rank = (name: string): string =>
    String(order.includes(name) ? order.indexOf(name) : order.length).padStart(3, '0') + name
  const key = ({ title }: Page): string => title.split('/').map(rank).join('\0')
  return (a, b) => (key(a) < key(b) ? -1 : 1)
}

/** Every docs page, in the sidebar's order. */
export function readPages(): Page[] {
  return readdirSync('stories', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.mdx'))
    .map((name) => readPage(relativePath(path.join('stories', name))))
    .sort(bySidebarOrder())
}
