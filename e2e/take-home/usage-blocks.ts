import { readdirSync, readFileSync } from 'node:fs'

const FOLDER = 'storybook-static/markdown'

/** By page, the first code block under "Usage" in the Markdown of the built site. */
export function usageBlocks(): [page: string, code: string][] {
  return readdirSync(FOLDER).flatMap((file): [string, string][] => {
    const section = /^## Usage\n([^]*)/m.exec(readFileSync(`${FOLDER}/${file}`, 'utf8'))?.[1]
    // The Testing pages show test files, which `npm test` runs, and not parts of an app.
    if (!section || file.startsWith('testing-')) return []
    const [, language, code = ''] = /^```(\w*).*\n([^]*?)^```$/m.exec(section) ?? []
    if (language !== 'tsx') throw new Error(`The first block under Usage in ${file} is not tsx.`)
    return [[file.replace(/\.md$/, ''), code]]
  })
}
