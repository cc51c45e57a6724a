import * as v from 'valibot'
import type { ComboboxProps } from 'react-pattern-catalog/patterns/combobox'
import { requestJson } from '#src/lib/request'

const Airport = v.object({ code: v.string(), city: v.string(), name: v.string() })
export type Airport = v.InferOutput<typeof Airport>

export type AirportSource = Pick<ComboboxProps<Airport>, 'search' | 'getKey' | 'getLabel'>

export function airportSource(apiUrl: string): AirportSource {
  return {
    search: (text, signal) =>
      requestJson(`${apiUrl}/airports?${new URLSearchParams({ q: text })}`, v.array(Airport), {
        signal,
      }),
    getKey: (airport) => airport.code,
    getLabel: (airport) => airport.city,
  }
}
