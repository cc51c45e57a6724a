import { useState, useSyncExternalStore, type ReactNode } from 'react'
import { Select } from '#src/ui/input'
import type { ControlsProps } from '../step'

const SAVED: Record<string, string> = {
  'Version 1': '{"version":1,"state":{"title":"Emma"}}',
  'A newer version': '{"version":3,"state":{"shelves":[]}}',
  'Damaged data': '{"version":2,"state":{"titles":["Em',
}

export function Controls({ sandbox: { storage, trace, reload } }: ControlsProps): ReactNode {
  const [isFull, setFull] = useState(storage.isFull)
  // Each write is in the trace.
  useSyncExternalStore(trace.subscribe, trace.events)

  function reloadWith(name: string): void {
    storage.items.clear()
    if (SAVED[name]) storage.items.set('reading-list', SAVED[name])
    reload()
  }

  return (
    <>
      <Select
        aria-label="What is in storage"
        defaultValue="Nothing"
        onChange={({ target }) => reloadWith(target.value)}
      >
        {['Nothing', ...Object.keys(SAVED)].map((name) => (
          <option key={name} value={name}>
            Start with {name.toLowerCase()}
          </option>
        ))}
      </Select>
      <label>
        <input
          type="checkbox"
          checked={isFull}
          onChange={({ target }) => {
            storage.setFull(target.checked)
            setFull(target.checked)
          }}
        />
        Storage is full
      </label>
      {storage.items.size === 0 && <p>Nothing is stored.</p>}
      {[...storage.items].map(([key, text]) => (
        <p key={key} dir="ltr">
          {key}: {text}
        </p>
      ))}
    </>
  )
}
