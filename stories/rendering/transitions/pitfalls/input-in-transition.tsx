import { startTransition, useState, type ReactNode } from 'react'
import { MemoList } from '../plant-list'
import { Search, type SearchProps } from '../searches'

export function BrokenTransitionSearch({ renderMs }: SearchProps): ReactNode {
  const [text, setText] = useState('')
  return (
    <Search text={text} onChange={(next) => startTransition(() => setText(next))}>
      <MemoList query={text} renderMs={renderMs} />
    </Search>
  )
}
