import type { ReactNode } from 'react'
import * as v from 'valibot'
import { Combobox } from 'react-pattern-catalog/patterns/combobox'
import 'react-pattern-catalog/styles.css'

const Airport = v.object({ code: v.string(), city: v.string() })

async function search(text: string, signal: AbortSignal): Promise<v.InferOutput<typeof Airport>[]> {
  const response = await fetch(`/api/airports?q=${encodeURIComponent(text)}`, { signal })
  if (!response.ok) throw new Error(`The search failed (HTTP ${response.status}).`)
  return v.parse(v.array(Airport), await response.json())
}

export default function App(): ReactNode {
  return (
    <Combobox search={search} getKey={({ code }) => code} getLabel={({ city }) => city}>
      {({ results, value, ...box }) => (
        <div {...box.getRootProps()}>
          {/* The option that the arrow keys have reached. */}
          <style>{'.airports [aria-selected=true] { outline: 2px solid }'}</style>
          <label {...box.getLabelProps()}>Flying to </label>
          <input {...box.getInputProps()} />
          <ul {...box.getListProps({ className: 'airports' })}>
            {results.items.map((airport) => (
              <li key={airport.code} {...box.getOptionProps(airport)}>
                {airport.city}
              </li>
            ))}
          </ul>
          {results.status === 'loading' && <p>Searching…</p>}
          {results.status === 'success' && results.items.length === 0 && <p>No airport matches.</p>}
          {results.status === 'error' && (
            <p>
              {results.message} <button {...box.getRetryProps()}>Try again</button>
            </p>
          )}
          {value && <p>You picked {value.code}.</p>}
        </div>
      )}
    </Combobox>
  )
}
