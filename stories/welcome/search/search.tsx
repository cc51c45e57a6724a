import { useMemo, useRef, useSyncExternalStore, type KeyboardEvent, type ReactNode } from 'react'
import { TextField } from 'react-pattern-catalog/patterns/text-field'
import { SEARCH_BOX_ID } from '#.storybook/search-link'
import { cx } from '#src/lib/cx'
import { isComposing } from '#src/lib/is-composing'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { CatalogLink } from '#stories/support/docs/catalog-link'
import type { Hit } from './engine'
import styles from './search.module.css'
import { getState, load, setQuery, subscribe } from './search-store'

function Result({ id, name, folders, section, snippet }: Hit): ReactNode {
  return (
    <li>
      <CatalogLink to={`/docs/${id}--docs${section ? `#${section.anchor}` : ''}`}>
        <b>{name}</b>
        {section && ` › ${section.heading}`}
      </CatalogLink>
      <span className={styles.folders}>{folders.join(' / ')}</span>
      <p>
        {snippet.map(({ text, isMatch }, index) =>
          isMatch ? <mark key={index}>{text}</mark> : text,
        )}
      </p>
    </li>
  )
}

function describeCount(count: number): string {
  if (count === 0) return 'No results. Try other words.'
  return count === 1 ? '1 result' : `${count} results`
}

/** Full-text search of the pages. It downloads nothing until it is used. */
export function Search(): ReactNode {
  const { query, download } = useSyncExternalStore(subscribe, getState)
  const box = useRef<HTMLInputElement>(null)
  const hasQuery = query.trim() !== ''
  const hits = useMemo(
    () => (download.status === 'ready' && hasQuery ? download.search(query) : undefined),
    [download, hasQuery, query],
  )

  /** The arrow keys move between the box and the hits, and Enter in the box opens the first. */
  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (isComposing(event)) return
    const stops = [...event.currentTarget.querySelectorAll<HTMLElement>('input, a')]
    const at = stops.findIndex((stop) => stop === event.target)
    if (event.key === 'Enter' && at === 0) stops[1]?.click()
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return
    event.preventDefault()
    stops[at + (event.key === 'ArrowDown' ? 1 : -1)]?.focus()
  }

  function retry(): void {
    // The button is about to be removed.
    box.current?.focus()
    load()
  }

  return (
    <div role="search" className={cx(styles.search, 'sb-unstyled')} onKeyDown={onKeyDown}>
      <TextField
        ref={box}
        id={SEARCH_BOX_ID}
        type="search"
        label="Search the catalog"
        placeholder="A pattern, an API or a symptom"
        autoComplete="off"
        spellCheck={false}
        value={query}
        onFocus={() => download.status === 'idle' && load()}
        onChange={({ target }) => setQuery(target.value)}
      />
      <p role="status" className={styles.status}>
        {hits && describeCount(hits.length)}
        {download.status === 'loading' && hasQuery && 'Loading the search…'}
      </p>
      {download.status === 'failed' && (
        <Notice
          tone="danger"
          action={
            <Button size="sm" onClick={retry}>
              Try again
            </Button>
          }
        >
          {download.message}
        </Notice>
      )}
      {hits && hits.length > 0 && (
        <ul aria-label="Search results" className={styles.results}>
          {hits.map((hit) => (
            <Result key={hit.id} {...hit} />
          ))}
        </ul>
      )}
    </div>
  )
}
