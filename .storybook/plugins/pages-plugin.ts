import type { Plugin } from 'vite'
import type { Page } from '../../scripts/pages/pages.ts'
import { clearPagesCache, loadPages } from './load-pages.ts'

const OUR_PATHS = /^\/(llms\.txt|search-index\.json|markdown\/[\w-]+\.md)$/

async function searchIndex(pages: Page[]): Promise<string> {
  const { readPageText } = await import('../../scripts/pages/sections.ts')
  const { createIndex } = await import('../../stories/welcome/search/create-index.ts')
  return JSON.stringify(createIndex(await Promise.all(pages.map(readPageText))))
}

/** What makes each file, by its path in the site. */
async function listFiles(): Promise<Map<string, () => Promise<string>>> {
  const { llmsText, markdownPath, pageMarkdown } = await import('../../scripts/pages/markdown.ts')
  const pages = await loadPages()
  return new Map([
    ['llms.txt', () => llmsText(pages)],
    ['search-index.json', () => searchIndex(pages)],
    ...pages.map((page) => [markdownPath(page), () => pageMarkdown(page)] as const),
  ])
}

/** Puts in the site what is made from the pages' MDX: Markdown, `llms.txt` and the search index. */
export function pagesPlugin(): Plugin {
  return {
    name: 'catalog-pages',
    // Found only at the first search, it would make the dev server reload the page.
    config: () => ({ optimizeDeps: { include: ['minisearch'] } }),
    watchChange: clearPagesCache,
    configureServer({ middlewares }) {
      middlewares.use(({ url = '' }, response, next) => {
        const name = OUR_PATHS.exec(url)?.[1]
        if (!name) {
          next()
          return
        }
        listFiles()
          .then(async (files) => {
            const text = await files.get(name)?.()
            if (text === undefined) next()
            else response.setHeader('Content-Type', 'text/plain; charset=utf-8').end(text)
          })
          .catch(next)
      })
    },
    async generateBundle() {
      for (const [fileName, make] of await listFiles())
        this.emitFile({ type: 'asset', fileName, source: await make() })
    },
  }
}
