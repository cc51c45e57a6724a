import { readFileSync } from 'node:fs'
import { format, resolveConfig } from 'prettier'
import { toMarkdown, type Data } from './table'
import { summaryTable } from './target-tables'

export const README = 'README.md'
const BLOCK = /(?<=<!-- scorecard -->)[^]*(?=<!-- \/scorecard -->)/

/** The README as it should be, with the headline table made from this data. */
export async function readmeWith(data: Data): Promise<string> {
  const text = readFileSync(README, 'utf8')
  if (!BLOCK.test(text)) throw new Error(`${README} has no <!-- scorecard --> block.`)
  const table = `\n\n${toMarkdown(summaryTable(data))}\n\n`
  return format(text.replace(BLOCK, table), { ...(await resolveConfig(README)), filepath: README })
}
