import { Suspense, use, useState, type ReactNode } from 'react'

// A fake request, which takes a second.
const fetchAlbum = (): Promise<string> =>
  new Promise((resolve) => setTimeout(resolve, 1000, 'Slack Water'))

// No loading state here: `use` suspends until the promise resolves.
function Album({ promise }: { promise: Promise<string> }): ReactNode {
  return <p>Latest album: {use(promise)}</p>
}

export default function App(): ReactNode {
  const [promise, setPromise] = useState(fetchAlbum)
  return (
    <>
      <button onClick={() => setPromise(fetchAlbum())}>Load again</button>
      <Suspense fallback={<p>Loading…</p>}>
        <Album promise={promise} />
      </Suspense>
    </>
  )
}
