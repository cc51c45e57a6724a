import { useId, type ReactNode } from 'react'
import { Input, Label } from '#src/ui/input'
import { Stack, Text } from '#stories/support/demo/layout'

interface SearchBoxProps {
  query: string
  onQueryChange: (query: string) => void
  results: string
}

export function SearchBox({ query, onQueryChange, results }: SearchBoxProps): ReactNode {
  const id = useId()
  return (
    <Stack tight>
      <Label htmlFor={id}>Station</Label>
      <Input
        id={id}
        type="search"
        autoComplete="off"
        value={query}
        onChange={(event) => onQueryChange(event.target.value)}
      />
      <Text role="status" muted>
        {(query && results) || 'No results yet.'}
      </Text>
    </Stack>
  )
}
