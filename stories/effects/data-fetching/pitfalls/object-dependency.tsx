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

type SetReplies = (update: (replies: Weather[]) => Weather[]) => void

function load({ apiUrl, city }: Query, setReplies: SetReplies): () => void {
  const controller = new AbortController()
  requestJson(`${apiUrl}/weather/${city}`, Weather, { signal: controller.signal }).then(
    (weather) => setReplies((all) => (all.length < BRAKE ? [...all, weather] : all)),
    () => undefined,
  )
  return () => controller.abort()
}

function useByObject(query: Query): Weather[] {
  const [replies, setReplies] = useState<Weather[]>([])
  useEffect(() => load(query, setReplies), [query])
  return replies
}

function useByValue({ apiUrl, city }: Query): Weather[] {
  const [replies, setReplies] = useState<Weather[]>([])
  useEffect(() => load({ apiUrl, city }, setReplies), [apiUrl, city])
  return replies
}

const Count = ({ of: { length } }: { of: Weather[] }): ReactNode => (
  <Text>
    Replies: {length}
    {length >= BRAKE && ', and stopped only by the demo’s brake'}
  </Text>
)

export function ByObject({ apiUrl }: { apiUrl: string }): ReactNode {
  return <Count of={useByObject({ apiUrl, city: 'lisbon' })} />
}

export function ByValue({ apiUrl }: { apiUrl: string }): ReactNode {
  return <Count of={useByValue({ apiUrl, city: 'lisbon' })} />
}
