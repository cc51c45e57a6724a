import { useEffect, useState, type ReactNode } from 'react'
import { SearchBox } from '../search-box'
import { searchStations } from '../search-stations'

export function BrokenSearch({ url }: { url: string }): ReactNode {
  const [query, setQuery] = useState('')
  const [results, setResults] = useState('')

  // #region effect
  useEffect(() => {
    if (query) void searchStations(url, query).then(setResults)
  }, [url, query])
  // #endregion

  return <SearchBox query={query} onQueryChange={setQuery} results={results} />
}
