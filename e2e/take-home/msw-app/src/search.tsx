import { useEffect, useState, type ReactNode } from 'react'
import { search } from './api'

/** Unless it is `fixed`, it shows whichever response comes last. */
export function Search({ url, fixed }: { url: string; fixed?: boolean }): ReactNode {
  const [query, setQuery] = useState('')
  const [result, setResult] = useState('')

  useEffect(() => {
    if (!query) return
    let isStale = false
    void search(url, query)
      .catch(() => 'No connection')
      .then((text) => {
        if (!(fixed && isStale)) setResult(text)
      })
    return () => {
      isStale = true
    }
  }, [url, query, fixed])

  return (
    <>
      <input type="search" aria-label="Search" onChange={({ target }) => setQuery(target.value)} />
      <p role="status">{result}</p>
    </>
  )
}
