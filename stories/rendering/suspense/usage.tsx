import { Suspense, use, useState, type ReactNode } from 'react'
import * as v from 'valibot'
import { lazyWithRetry } from 'react-pattern-catalog/patterns/lazy-with-retry'
import { createPromiseCache } from 'react-pattern-catalog/patterns/promise-cache'
import { RetryBoundary } from 'react-pattern-catalog/patterns/with-error-boundary'
import 'react-pattern-catalog/styles.css'

const cache = createPromiseCache(async (artist) => {
  const response = await fetch(`/api/artists/${encodeURIComponent(artist)}/albums`)
  if (!response.ok) throw new Error(`The server answered with HTTP ${response.status}.`)
  return v.parse(v.array(v.string()), await response.json())
})

function AlbumList({ artist }: { artist: string }): ReactNode {
  return <p>{use(cache.get(artist)).join(', ') || 'No albums yet.'}</p>
}

// To split the code, move AlbumList and the cache to their own files, and pass
// () => import('./album-list').
const Albums = lazyWithRetry(() => Promise.resolve({ default: AlbumList }))

function preload(): void {
  Albums.preload()
  cache.preload('low-tide')
}

function clearFailures(): void {
  Albums.reset()
  cache.invalidateFailed()
}

export default function App(): ReactNode {
  const [open, setOpen] = useState(false)
  return (
    <>
      <button aria-expanded={open} onPointerEnter={preload} onClick={() => setOpen(!open)}>
        Albums
      </button>
      <RetryBoundary onReset={clearFailures} resetKeys={[open]}>
        <Suspense fallback={<p>Loading…</p>}>{open && <Albums artist="low-tide" />}</Suspense>
      </RetryBoundary>
    </>
  )
}
