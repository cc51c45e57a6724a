import { useDeferredValue, useState, type ReactNode } from 'react'
import { PlantList } from '../plant-list'
import { Search, type SearchProps } from '../searches'

export function BrokenDeferredSearch({ renderMs }: SearchProps): ReactNode {
  const [text, setText] = useState('')
  const query = useDeferredValue(text)
  return (
    <Search text={text} onChange={setText} stale={query !== text}>
      <PlantList query={query} renderMs={renderMs} />
    </Search>
  )
}
