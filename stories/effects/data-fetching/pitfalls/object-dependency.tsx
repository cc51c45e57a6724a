import { useEffect, useState, type ReactNode } from 'react'
import { requestJson } from '#src/lib/request'
import { Text } from '#stories/support/demo/layout'
import { Weather } from '../../weather/weather'

/** The real bug has no end. */
export const BRAKE = 20

interface Query {
  apiUrl: string
  city: string
}

type SetResponses = (update: (responses: Weather[]) => Weather[]) => void

function load({ apiUrl, city }: Query, setResponses: SetResponses): () => void {
  const controller = new AbortController()
  requestJson(`${apiUrl}/weather/${city}`, Weather, { signal: controller.signal }).then(
    (weather) => setResponses((all) => (all.length < BRAKE ? [...all, weather] : all)),
    () => undefined,
  )
  return () => controller.abort()
}

function useByObject(query: Query): Weather[] {
  const [responses, setResponses] = useState<Weather[]>([])
  useEffect(() => load(query, setResponses), [query])
  return responses
}

function useByValue({ apiUrl, city }: Query): Weather[] {
  const [responses, setResponses] = useState<Weather[]>([])
  useEffect(() => load({ apiUrl, city }, setResponses), [apiUrl, city])
  return responses
}

const Count = ({ of: { length } }: { of: Weather[] }): ReactNode => (
  <Text>
    Responses: {length}
    {length >= BRAKE && ', and stopped only by the demo’s brake'}
  </Text>
)

export function ByObject({ apiUrl }: { apiUrl: string }): ReactNode {
  return <Count of={useByObject({ apiUrl, city: 'lisbon' })} />
}

export function ByValue({ apiUrl }: { apiUrl: string }): ReactNode {
  return <Count of={useByValue({ apiUrl, city: 'lisbon' })} />
}
