import { useEffect, useState, type ReactNode } from 'react'
import { requestJson } from '#src/lib/request'
import { Text } from '#stories/support/demo/layout'
import { Weather } from '../../weather/weather'

/** The real bug never stops, so the demo has a limit. */
export const MAX_RESPONSES = 20

interface Query {
  apiUrl: string
  city: string
}

type SetResponses = (update: (responses: Weather[]) => Weather[]) => void

function load({ apiUrl, city }: Query, setResponses: SetResponses): () => void {
  const controller = new AbortController()
  requestJson(`${apiUrl}/weather/${city}`, Weather, { signal: controller.signal }).then(
    (weather) => setResponses((all) => (all.length < MAX_RESPONSES ? [...all, weather] : all)),
    () => undefined,
  )
  return () => controller.abort()
}

function useBrokenWeather(query: Query): Weather[] {
  const [responses, setResponses] = useState<Weather[]>([])
  useEffect(() => load(query, setResponses), [query])
  return responses
}

function useFixedWeather({ apiUrl, city }: Query): Weather[] {
  const [responses, setResponses] = useState<Weather[]>([])
  useEffect(() => load({ apiUrl, city }, setResponses), [apiUrl, city])
  return responses
}

const Count = ({ of: { length } }: { of: Weather[] }): ReactNode => (
  <Text>
    Responses: {length}
    {length >= MAX_RESPONSES && ', and stopped only by the demo’s limit'}
  </Text>
)

export function BrokenWeather({ apiUrl }: { apiUrl: string }): ReactNode {
  return <Count of={useBrokenWeather({ apiUrl, city: 'lisbon' })} />
}

export function FixedWeather({ apiUrl }: { apiUrl: string }): ReactNode {
  return <Count of={useFixedWeather({ apiUrl, city: 'lisbon' })} />
}
