import type { Plugin } from 'vite'
import { clearPagesCache, loadPages } from './load-pages.ts'

const OUR_PATHS = /^\/(llms\.txt|markdown\/[\w-]+\.md)$/

/** What makes each file, by its path in the site. */
async function listFiles(): Promise<Map<string, () => Promise<string>>> {
  const { llmsText, markdownPath, pageMarkdown } = await import('../../scripts/pages/markdown.ts')
  const pages = await loadPages()
  return new Map([
    ['llms.txt', () => llmsText(pages)],
    ...pages.map((page) => [markdownPath(page), () => pageMarkdown(page)] as const),
  ])
}

/** Puts in the site what is made from the pages' MDX: `llms.txt`, and each page as Markdown. */
export function pagesPlugin(): Plugin {
  return {
    name: 'catalog-pages',
    watchChange: clearPagesCache,
    configureServer({ middlewares }) {
      middlewares.use(({ url = '' }, response, next) => {
        const name = OUR_PATHS.exec(url)?.[1]
        if (!name) return next()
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
