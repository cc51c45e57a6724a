import { useEffect, useState, type ReactNode } from 'react'
import { SearchBox } from './search-box'
import { searchStations } from './search-stations'

export function Search({ url }: { url: string }): ReactNode {
  const [query, setQuery] = useState('')
  const [results, setResults] = useState('')

  // #region effect
  useEffect(() => {
    if (!query) return
    let ignore = false
    void searchStations(url, query).then((found) => {
      if (!ignore) setResults(found)
    })
    return () => {
      ignore = true
    }
  }, [url, query])
  // #endregion

  return <SearchBox query={query} onQueryChange={setQuery} results={results} />
}
