import { useState, type ReactNode } from 'react'
import { errorMessage } from '#src/lib/error-message'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { CatalogLink } from '#stories/support/docs/catalog-link'
import { SEARCH_PATH } from '../search-link'
import { currentPageId } from './use-scroll-to-hash'

/** The page's Markdown, with its links made absolute so that they work wherever it is pasted. */
async function fetchMarkdown(file: URL): Promise<Blob> {
  const response = await fetch(file).catch(() => undefined)
  if (!response?.ok) throw new Error('The Markdown could not be downloaded. Try again.')
  const text = (await response.text())
    .replace(/(?<=\]\()(\.\.\/|[\w-]+\.md\b)/g, (start) => new URL(start, file).href)
    .replace(/, where `\$CATALOG_URL`.*:/g, ':')
    .replaceAll('$CATALOG_URL/', new URL('..', file).href)
  return new Blob([text], { type: 'text/plain' })
}

/** What every docs page offers above its title. */
export function PageTools(): ReactNode {
  const [id] = useState(currentPageId)
  const [result, setResult] = useState<'copied' | { error: string }>()
  const file = new URL(`markdown/${id.replace(/--docs$/, '')}.md`, location.href)

  async function copy(): Promise<void> {
    const markdown = fetchMarkdown(file)
    try {
      // Safari allows a write only during the click, so the item is given the promise.
      await navigator.clipboard.write([new ClipboardItem({ 'text/plain': markdown })])
      setResult('copied')
    } catch {
      const refused = (): string => 'The browser did not allow copying.'
      setResult({ error: await markdown.then(refused, errorMessage) })
    }
  }

  return (
    <div className="page-tools sb-unstyled">
      {!SEARCH_PATH.includes(`/${id}#`) && <CatalogLink to={SEARCH_PATH}>Search</CatalogLink>}
      <Button
        size="sm"
        aria-live="polite"
        onClick={() => void copy()}
        onBlur={() => result === 'copied' && setResult(undefined)}
      >
        {result === 'copied' ? 'Copied' : 'Copy as Markdown'}
      </Button>
      {typeof result === 'object' && (
        <Notice tone="danger">
          {result.error}{' '}
          <a href={file.href} target="_blank" rel="noreferrer">
            Open the Markdown file
          </a>
        </Notice>
      )}
    </div>
  )
}
