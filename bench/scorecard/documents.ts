import { readFileSync } from 'node:fs'
import { format, resolveConfig } from 'prettier'
import { targetsReport } from './report'
import { summaryTable } from './summary-table'
import { toMarkdown, type Data } from './table'

const BLOCK = /(?<=<!-- scorecard -->)[^]*(?=<!-- \/scorecard -->)/

interface Document {
  file: string
  text: string
}

async function withBlock(file: string, block: string): Promise<Document> {
  const old = readFileSync(file, 'utf8')
  if (!BLOCK.test(old)) throw new Error(`${file} has no <!-- scorecard --> block.`)
  const text = old.replace(BLOCK, () => `\n\n${block}\n\n`)
  return { file, text: await format(text, { ...(await resolveConfig(file)), filepath: file }) }
}

/** The documents that have a generated block, as they should be for this data. */
export function documentsWith(data: Data): Promise<Document[]> {
  return Promise.all([
    withBlock('README.md', toMarkdown(summaryTable(data))),
    withBlock('docs/benchmark.md', targetsReport(data)),
  ])
}
