import { useState, type ReactNode } from 'react'
import { TextField } from 'react-pattern-catalog/patterns/text-field'

/** Resolves later, like an asynchronous store or a request. */
const save = (text: string): Promise<string> =>
  new Promise((resolve) => setTimeout(resolve, 0, text))

export function BrokenTitle(): ReactNode {
  const [title, setTitle] = useState('Oak bookcase')
  return (
    <TextField
      label="Title"
      value={title}
      onChange={({ target }) => void save(target.value).then(setTitle)}
    />
  )
}

export function FixedTitle(): ReactNode {
  const [title, setTitle] = useState('Oak bookcase')
  function change(text: string): void {
    setTitle(text)
    void save(text)
  }
  return <TextField label="Title" value={title} onChange={({ target }) => change(target.value)} />
}
