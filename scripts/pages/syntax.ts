import type { Code, Nodes, Root, RootContent } from 'mdast'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import { unified } from 'unified'

export type JsxElement = Extract<RootContent, { type: 'mdxJsxFlowElement' | 'mdxJsxTextElement' }>

const markdown = unified()
  .use(remarkParse)
  .use(remarkGfm, { tablePipeAlign: false })
  .use(remarkStringify, { bullet: '-', emphasis: '_' })
const mdx = markdown().use(remarkMdx)

export const parseMdx = (text: string): Root => mdx.parse(text)

export const parseMarkdown = (text: string): RootContent[] => markdown.parse(text).children

export const stringify = (children: RootContent[]): string =>
  markdown.stringify({ type: 'root', children })

export const fence = (lang: string | undefined, value: string): Code => ({
  type: 'code',
  lang,
  value,
})

/** Plain text, made safe to put in a line of Markdown. */
export const escape = (text: string): string => text.replace(/[\\`*_[\]<>]/g, '\\$&')

/** A table whose cells are Markdown. The first row is the header. */
export function table([header = [], ...rows]: string[][]): RootContent[] {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replace(/\s*\n\s*/g, ' ')).join(' | ')} |`
  return parseMarkdown([header, header.map(() => '-'), ...rows].map(line).join('\n'))
}

/** A node and everything inside it, in reading order. */
export const descendants = (node: Nodes): Nodes[] =>
  'children' in node ? [node, ...node.children.flatMap(descendants)] : [node]

/** The words of a node, with no markup. */
export function textOf(node: Nodes): string {
  if (!('children' in node)) return 'value' in node ? node.value : ''
  const separator =
    node.type === 'tableRow' ? ' · ' : /^(table$|list|block)/.test(node.type) ? ' ' : ''
  return node.children.map(textOf).join(separator).replace(/\s+/g, ' ')
}
