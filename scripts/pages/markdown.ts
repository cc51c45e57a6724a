import manifest from '../../package.json' with { type: 'json' }
import { TEXT_BLOCKS } from './blocks.ts'
import { DATA_BLOCKS } from './data-blocks.ts'
import { expand, introduce, type Blocks } from './expand.ts'
import type { Page } from './pages.ts'
import { descendants, escape, parseMarkdown, stringify } from './syntax.ts'

const BLOCKS: Blocks = {
  ...TEXT_BLOCKS,
  ...DATA_BLOCKS,
  // A component with nothing between its tags is interactive, so it can only be linked to.
  '*': ({ name }, { page, children }) =>
    children.length > 0 || !/^[A-Z]/.test(name ?? '')
      ? children
      : parseMarkdown(`[This part is interactive: open the page.](?path=/docs/${page.id}--docs)`),
}

export const markdownPath = ({ id }: Page): string => `markdown/${id}.md`

/** Where a link of the site leads from `markdown/`: to another page's file, or back to the site. */
function relink(url: string, page: Page, folder: string): string {
  const [, id, hash = ''] = /^(?:\.\/)?\?path=\/docs\/([\w-]+)--docs(#.*)?$/.exec(url) ?? []
  if (id && id !== page.id) return `${folder}${id}.md${hash}`
  return /^([a-z]+:|#|\.\.\/)/.test(url) ? url : `../${url.replace(/^\.\//, '')}`
}

/** A page as Markdown, with its code. `folder` leads from where it is kept to `markdown/`. */
export async function pageMarkdown(page: Page, folder = ''): Promise<string> {
  const content = await expand(page, BLOCKS)
  for (const node of content.flatMap(descendants))
    if ('url' in node) node.url = relink(node.url, page, folder)
  return stringify(content)
}

/** The list of pages, in the form of https://llmstxt.org. */
export async function llmsText(pages: Page[]): Promise<string> {
  const groups = new Map<string, string[]>()
  for (const page of pages) {
    const [root = '', ...names] = page.title.split('/')
    const group = names.length > 0 ? root : 'Start here'
    const { summary } = introduce(page, await expand(page, TEXT_BLOCKS))
    const line = `- [${escape(names.join(' / ') || root)}](${markdownPath(page)}): ${escape(summary)}`
    groups.set(group, [...(groups.get(group) ?? []), line])
  }
  return `${[
    '# React Pattern Catalog',
    `> ${manifest.description}`,
    'Each link is a page of the catalog as Markdown, with its code. The code under "The idea" is plain React. The code under "Usage" is one whole file, which runs with the `react-pattern-catalog` package installed. `r/registry.json` is a shadcn registry of the same components, and `manifests/components.json` has their props and stories.',
    ...[...groups].map(([group, lines]) => `## ${group}\n\n${lines.join('\n')}`),
  ].join('\n\n')}\n`
}
