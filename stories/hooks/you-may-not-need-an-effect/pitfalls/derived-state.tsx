/* eslint-disable react-hooks/set-state-in-effect -- the pitfall */
import { useEffect, useState, type ReactNode } from 'react'
import { TextField } from 'react-pattern-catalog/patterns/text-field'
import { Row, Text } from '#stories/support/demo/layout'
import { RenderCount } from '#stories/support/renders/render-count'

export const CITIES = ['Berlin', 'Lima', 'Lisbon', 'Vienna']

const search = (cities: string[], query: string): string[] =>
  cities.filter((city) => city.toLowerCase().includes(query.toLowerCase()))

interface ViewProps {
  query: string
  onChange: (query: string) => void
  matches: string[]
}

function View({ query, onChange, matches }: ViewProps): ReactNode {
  return (
    <>
      <TextField label="City" value={query} onChange={({ target }) => onChange(target.value)} />
      <Row spread>
        <Text>{matches.join(', ') || 'No city matches.'}</Text>
        <RenderCount name="Search" />
      </Row>
    </>
  )
}

export function BrokenSearch({ cities }: { cities: string[] }): ReactNode {
  // #region broken
  const [query, setQuery] = useState('')
  const [matches, setMatches] = useState(cities)
  useEffect(() => {
    setMatches(search(cities, query))
  }, [cities, query])
  // #endregion
  return <View query={query} onChange={setQuery} matches={matches} />
}

export function FixedSearch({ cities }: { cities: string[] }): ReactNode {
  // #region fixed
  const [query, setQuery] = useState('')
  const matches = search(cities, query)
  // #endregion
  return <View query={query} onChange={setQuery} matches={matches} />
}
