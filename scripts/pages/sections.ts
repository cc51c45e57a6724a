import { readFileSync } from 'node:fs'
import type { RootContent, Table } from 'mdast'
import * as v from 'valibot'
import { importsOf } from '../source/trace-imports.ts'
import { TEXT_BLOCKS } from './blocks.ts'
import { block, expand, introduce, type Block, type Blocks } from './expand.ts'
import { readExports } from './exports.ts'
import type { Page } from './pages.ts'
import { descendants, fence, textOf } from './syntax.ts'

/** A heading, and what follows it up to the next one. */
export interface Section {
  /** The heading's id. It is empty for the top of the page. */
  anchor: string
  heading: string
  text: string
  /** The camelCase names in its code. */
  names: string[]
}

/** What the search knows of a page. */
export interface PageText {
  id: string
  /** Its path in the sidebar. */
  title: string
  name: string
  exports: string[]
  sections: Section[]
  /** The list items and table rows that link to another page, and so describe it. */
  mentions: { id: string; text: string }[]
}

const CAMEL_CASE = /\b[A-Za-z][a-z]+(?:[A-Z][a-z]+)+\b/g

// The Markdown's captions and links to stories are not on the page, so a snippet must not quote them.
const codeOnly: Block = async (element, context) => {
  const content = (await TEXT_BLOCKS[element.name ?? '']?.(element, context)) ?? []
  return content.filter(({ type }) => type === 'code')
}

const BLOCKS: Blocks = {
  ...TEXT_BLOCKS,
  // The props table takes seconds to make, and the interface has the same names.
  ArgTypes: block({ of: v.object({ file: v.string(), name: v.string() }) }, ({ of }) => {
    const code = importsOf(of.file).files.map((file) => readFileSync(file, 'utf8'))
    const declaration = new RegExp(`interface ${of.name}Props\\b.*?\\n}`, 's').exec(code.join('\n'))
    return declaration ? [fence('ts', declaration[0])] : []
  }),
  Canvas: () => [],
  ColumnCode: codeOnly,
  Example: codeOnly,
  SourceFile: codeOnly,
  PitfallSource: codeOnly,
  // A test's code is about Testing Library and MSW, whatever the page is about.
  Tests: () => [],
}

/** The ids that Storybook gives to headings, which follow GitHub's rule. */
function createSlugger(): (heading: string) => string {
  const counts = new Map<string, number>()
  return (heading) => {
    const slug = heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-')
    const count = counts.get(slug) ?? 0
    counts.set(slug, count + 1)
    return count > 0 ? `${slug}-${count}` : slug
  }
}

/** Each row as a sentence, so that a snippet can start at one. The header would only be noise. */
const tableText = ({ children }: Table): string =>
  children
    .slice(1)
    .map((row) => textOf(row).replace(/\.?$/, '.'))
    .join(' ')

function splitAtHeadings(content: RootContent[]): Section[] {
  const slug = createSlugger()
  const sections: Section[] = []
  for (const node of content) {
    const text = node.type === 'table' ? tableText(node) : textOf(node)
    const section = sections.at(-1)
    if (node.type === 'heading') {
      const anchor = slug(text)
      sections.push({ anchor: node.depth > 1 ? anchor : '', heading: text, text: '', names: [] })
    } else if (section && node.type === 'code') {
      section.names = [...new Set([...section.names, ...(text.match(CAMEL_CASE) ?? [])])]
    } else if (section) section.text = `${section.text} ${text}`.trim()
  }
  // A list of related pages is about those pages, not this one.
  return sections.filter(
    ({ heading, text, names }) => heading !== 'Related' && (text || names.length > 0),
  )
}

function findMentions(content: RootContent[]): PageText['mentions'] {
  return content
    .flatMap(descendants)
    .filter(({ type }) => type === 'listItem' || type === 'tableRow')
    .flatMap((item) =>
      descendants(item).flatMap((node) => {
        const id = node.type === 'link' && /path=\/docs\/([\w-]+)--docs/.exec(node.url)?.[1]
        return id ? { id, text: textOf(item) } : []
      }),
    )
}

export async function readPageText(page: Page): Promise<PageText> {
  const content = await expand(page, BLOCKS)
  return {
    id: page.id,
    title: page.title,
    name: introduce(page, content).name,
    exports: page.entries.flatMap(readExports).map(({ name }) => name),
    sections: splitAtHeadings(content),
    mentions: findMentions(content),
  }
}
