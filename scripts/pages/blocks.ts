import { readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import type { RootContent } from 'mdast'
import * as v from 'valibot'
import { block, type Blocks } from './expand.ts'
import { escape, fence, parseMarkdown, stringify, textOf } from './syntax.ts'

const Source = v.object({ path: v.string(), code: v.string() })
const Story = v.object({ id: v.string(), name: v.string() })

function source({ path, code }: v.InferOutput<typeof Source>, label?: string): RootContent[] {
  const caption = label ? `${label}, from \`${path}\`:` : `\`${path}\`:`
  return [...parseMarkdown(caption), fence(path.split('.').at(-1), code)]
}

const storyLink = (label: string, { id, name }: v.InferOutput<typeof Story>): RootContent[] =>
  parseMarkdown(`${label}: [${escape(name)}](?path=/story/${id})`)

const asCode = block({}, (_, { children }) => [
  { type: 'inlineCode', value: children.map(textOf).join('') },
])

/** The blocks that hold a page's words and code. They are quick, and all that the search needs. */
export const TEXT_BLOCKS: Blocks = {
  '*': (_, { children }) => children,
  Meta: () => [],
  code: asCode,
  kbd: asCode,
  Markdown: (_, { children }) =>
    parseMarkdown(
      children
        .flatMap((node) => (node.type === 'paragraph' ? node.children : [node]))
        .map(textOf)
        .join(''),
    ),
  Canvas: block({ of: Story }, ({ of }) => storyLink('Live demo', of)),
  Diagram: block({ alt: v.string() }, ({ alt }) => parseMarkdown(`Diagram: ${escape(alt)}`)),
  Example: block({ of: Source }, ({ of }) => source(of)),
  SourceFile: block({ of: Source }, ({ of }) => source(of)),
  PitfallSource: block({ broken: Source, fixed: Source }, ({ broken, fixed }) => [
    ...source(broken, 'Broken'),
    ...source(fixed, 'Fixed'),
  ]),
  Tests: block({ of: Story, play: Source, handlers: v.optional(Source) }, (props) => [
    ...source(props.play, 'Play function'),
    ...(props.handlers ? source(props.handlers, 'MSW handlers') : []),
    ...storyLink('Watch this test run', props.of),
  ]),
  // The page shows three of its step's files at a time. This gives them all.
  ColumnCode({ attributes }, { page }) {
    const isBroken = attributes.some((each) => 'name' in each && each.name === 'broken')
    const folder = posix.join(page.file, '..', isBroken ? 'pitfalls' : 'columns')
    return readdirSync(folder).flatMap((name) => {
      const path = `${folder}/${name}`
      const code = readFileSync(path, 'utf8').trimEnd()
      return source({ path, code }, isBroken ? 'Broken' : undefined)
    })
  },
  StartCard: block(
    { who: v.string(), title: v.string(), href: v.string() },
    (props, { children }) =>
      parseMarkdown(
        `${escape(props.who)}: [${escape(props.title)}](${props.href}). ${stringify(children)}`,
      ),
  ),
}
