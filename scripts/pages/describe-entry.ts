import path from 'node:path'
import type { Entry } from '../package/entries.ts'
import { itemName, type Description } from '../package/registry.ts'
import { TEXT_BLOCKS } from './blocks.ts'
import { expand, introduce } from './expand.ts'
import { readExports } from './exports.ts'
import type { Page } from './pages.ts'

const firstSentence = (text: string): string => text.split(/(?<=\.) (?=[A-Z`])/)[0] ?? text

/** A pattern is described by the doc comments of its exports, and anything else by its page. */
export async function describeEntry(entry: Entry, pages: Page[]): Promise<Description> {
  const words = itemName(entry).split('-')
  const isPattern = entry.subpath.startsWith('patterns/')
  const documented = isPattern ? readExports(entry.file).filter(({ doc }) => doc) : []
  const isMain = new RegExp(`^(create)?${words.join('')}$`, 'i')
  const main = documented.find(({ name }) => isMain.test(name))
  if (main) return { title: main.name, description: main.doc }

  const title = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(' ')
  const description = documented.map(({ name, doc }) => `${name}: ${firstSentence(doc)}`).join(' ')
  if (description) return { title, description }

  const page = pages.find(({ entries }) => entries.includes(path.resolve(entry.file)))
  if (!page) throw new Error(`${entry.file} needs a page, or an export with a doc comment.`)
  const { name, summary } = introduce(page, await expand(page, TEXT_BLOCKS))
  return { title: isPattern ? title : name, description: summary }
}
