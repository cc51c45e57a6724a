import { useDeferredValue, useEffect, useState, useTransition, type ReactNode } from 'react'
import { Input } from '#src/ui/input'
import { MemoList } from './plant-list'

export interface SearchProps {
  renderMs: number
}

interface LayoutProps {
  text: string
  onChange: (text: string) => void
  stale?: boolean
  children: ReactNode
}

export function Search({ text, onChange, stale, children }: LayoutProps): ReactNode {
  return (
    <>
      <Input
        aria-label="Plant"
        placeholder="Type quickly: creeping thyme"
        autoComplete="off"
        value={text}
        onChange={({ target }) => onChange(target.value)}
      />
      <div aria-busy={stale}>{children}</div>
    </>
  )
}

export function BlockingSearch({ renderMs }: SearchProps): ReactNode {
  const [text, setText] = useState('')
  return (
    <Search text={text} onChange={setText}>
      <MemoList query={text} renderMs={renderMs} />
    </Search>
  )
}

export function WithDebounce({ renderMs }: SearchProps): ReactNode {
  const [text, setText] = useState('')
  const [query, setQuery] = useState('')
  useEffect(() => {
    const timer = setTimeout(() => setQuery(text), 300)
    return () => clearTimeout(timer)
  }, [text])
  return (
    <Search text={text} onChange={setText} stale={query !== text}>
      <MemoList query={query} renderMs={renderMs} />
    </Search>
  )
}

export function WithTransition({ renderMs }: SearchProps): ReactNode {
  const [text, setText] = useState('')
  const [query, setQuery] = useState('')
  const [pending, startTransition] = useTransition()
  function change(next: string): void {
    setText(next)
    startTransition(() => setQuery(next))
  }
  return (
    <Search text={text} onChange={change} stale={pending}>
      <MemoList query={query} renderMs={renderMs} />
    </Search>
  )
}

export function WithDeferredValue({ renderMs }: SearchProps): ReactNode {
  const [text, setText] = useState('')
  const query = useDeferredValue(text)
  return (
    <Search text={text} onChange={setText} stale={query !== text}>
      <MemoList query={query} renderMs={renderMs} />
    </Search>
  )
}
