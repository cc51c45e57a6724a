import type { ComponentManifest, IndexEntry } from 'storybook/internal/types'
import { takeHomeDetails } from '../package/take-home-data.ts'
import { TEXT_BLOCKS } from './blocks.ts'
import { propsTable } from './data-blocks.ts'
import { expand, introduce } from './expand.ts'
import { readExports } from './exports.ts'
import { pageMarkdown } from './markdown.ts'
import type { Page } from './pages.ts'
import { readProps } from './props.ts'
import { parseMarkdown, stringify, textOf } from './syntax.ts'

const HIDDEN_TAGS = ['behaviour', 'scenario']

function importLine(file: string): string {
  const names = readExports(file).map(({ name }) => name)
  return `import { ${names.join(', ')} } from '${takeHomeDetails(file).specifier}'`
}

/** Each export's doc comment, and a table of its props if it is a component. */
async function describeApi(file: string): Promise<string> {
  const components = await readProps(file)
  const sections: string[] = []
  for (const { name, doc } of readExports(file)) {
    const props = components.find(({ displayName }) => displayName === name)?.props ?? {}
    const table = Object.keys(props).length > 0 ? await propsTable(file, name) : []
    sections.push(stringify([...parseMarkdown(`## ${name}\n\n${doc}`), ...table]))
  }
  return sections.join('\n')
}

/** A page's entry in Storybook's docs manifest. */
async function docsEntry(page: Page): Promise<object> {
  const { summary } = introduce(page, await expand(page, TEXT_BLOCKS))
  const { id, title, file } = page
  const content = await pageMarkdown(page, '../markdown/')
  return { id: `${id}--docs`, name: 'Docs', path: `./${file}`, title, summary, content }
}

async function componentEntry(page: Page, stories: IndexEntry[]): Promise<ComponentManifest> {
  const content = await expand(page, TEXT_BLOCKS)
  const { name, summary } = introduce(page, content)
  const usageAt = content.findIndex((node) => node.type === 'heading' && textOf(node) === 'Usage')
  const usage = content.find(
    (node, index) => usageAt >= 0 && index > usageAt && node.type === 'code',
  )
  const api: string[] = []
  for (const file of page.entries) api.push(await describeApi(file))
  return {
    id: page.id,
    name,
    path: stories[0]?.importPath ?? `./${page.file}`,
    description: summary,
    import: page.entries.map(importLine).join('\n') || undefined,
    apiDescription: api.join('\n') || undefined,
    jsDocTags: {},
    stories: stories
      .filter(({ tags }) => !tags?.some((tag) => HIDDEN_TAGS.includes(tag)))
      // The first story is the hands-on one, which the page shows beside its usage file.
      .map(({ id, name }, index) => ({
        id,
        name,
        snippet: index === 0 && usage ? textOf(usage) : undefined,
      })),
  }
}

/**
 * Storybook's manifests, filled from the pages. Left alone, it would describe each story's demo
 * instead of the component that ships, quote raw MDX, and name this machine's paths.
 */
export async function manifests(pages: Page[], index: IndexEntry[]): Promise<object> {
  const components: Record<string, object> = {}
  const docs: Record<string, object> = {}
  for (const page of pages) {
    const stories = index.filter(({ type, title }) => type === 'story' && title === page.title)
    const own = { [`${page.id}--docs`]: await docsEntry(page) }
    if (stories.length === 0) Object.assign(docs, own)
    else components[page.id] = { ...(await componentEntry(page, stories)), docs: own }
  }
  return { components: { v: 0, components }, docs: { v: 0, docs } }
}
