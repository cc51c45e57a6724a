import type { Nodes, RootContent } from 'mdast'
import * as v from 'valibot'
import type { Page } from './pages.ts'
import { descendants, textOf, type JsxElement } from './syntax.ts'

interface BlockContext {
  page: Page
  /** What stands between the block's tags, already expanded. */
  children: RootContent[]
}

type Content = RootContent[] | Promise<RootContent[]>

/** Turns one use of a component into Markdown. */
export type Block = (element: JsxElement, context: BlockContext) => Content

/** The blocks, by component name. `*` stands for every other component. */
export type Blocks = Record<string, Block> & { '*': Block }

/** A block that reads the props that `schemas` names. No other prop is evaluated. */
export function block<Schemas extends v.ObjectEntries>(
  schemas: Schemas,
  render: (
    props: v.InferOutput<v.ObjectSchema<Schemas, undefined>>,
    context: BlockContext,
  ) => Content,
): Block {
  return async ({ attributes }, context) => {
    const props: Record<string, unknown> = {}
    for (const attribute of attributes) {
      if (!('name' in attribute && attribute.name in schemas)) continue
      const { name, value } = attribute
      props[name] =
        value && typeof value === 'object' ? await context.page.evaluate(value.value) : value
    }
    return render(v.parse(v.object(schemas), props), context)
  }
}

async function expandChildren(node: Nodes, page: Page, blocks: Blocks): Promise<RootContent[]> {
  const expanded: RootContent[] = []
  for (const child of 'children' in node ? node.children : [])
    expanded.push(...(await expandNode(child, page, blocks)))
  return expanded
}

async function expandNode(node: RootContent, page: Page, blocks: Blocks): Promise<RootContent[]> {
  switch (node.type) {
    case 'mdxjsEsm':
      return []
    case 'mdxFlowExpression':
    case 'mdxTextExpression': {
      const isComment = node.data?.estree?.body.length === 0
      if (isComment) return []
      const value = await page.evaluate(node.value)
      // On the page, a misspelt name would silently leave a gap in the sentence.
      if (typeof value !== 'string' && typeof value !== 'number')
        throw new Error(`{${node.value}} is neither text nor a number.`)
      const text = { type: 'text', value: String(value) } as const
      return [node.type === 'mdxTextExpression' ? text : { type: 'paragraph', children: [text] }]
    }
    case 'mdxJsxFlowElement':
    case 'mdxJsxTextElement': {
      const children = await expandChildren(node, page, blocks)
      const content = await (blocks[node.name ?? '*'] ?? blocks['*'])(node, { page, children })
      const [only] = content
      const isInline = node.type === 'mdxJsxTextElement' && content.length === 1
      return isInline && only?.type === 'paragraph' ? only.children : content
    }
    default:
      return 'children' in node
        ? [Object.assign({ ...node }, { children: await expandChildren(node, page, blocks) })]
        : [{ ...node }]
  }
}

/** The page as plain Markdown: its imports dropped, its expressions and components worked out. */
export async function expand(page: Page, blocks: Blocks): Promise<RootContent[]> {
  try {
    return await expandChildren(page.tree, page, blocks)
  } catch (cause) {
    throw new Error(`Cannot turn ${page.file} into Markdown: ${String(cause)}`, { cause })
  }
}

/** The page's heading, and its first paragraph. */
export function introduce(page: Page, content: RootContent[]): { name: string; summary: string } {
  const first = (type: string): string | undefined =>
    descendants({ type: 'root', children: content })
      .filter((node) => node.type === type)
      .map(textOf)[0]
  return { name: first('heading') ?? page.title, summary: first('paragraph') ?? '' }
}
