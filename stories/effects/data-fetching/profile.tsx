import { useId, useState, type ReactNode } from 'react'
import { useFetch } from 'react-pattern-catalog/patterns/use-fetch'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Skeleton } from '#src/ui/skeleton'
import { VisuallyHidden } from '#src/ui/visually-hidden'
import { Chip, Chips } from '#stories/support/demo/chips'
import { Card, Heading, Stack, Text } from '#stories/support/demo/layout'
import { PEOPLE } from './backend'
import { Person, Team } from './person'

function Profile({ apiUrl, id }: { apiUrl: string; id: string }): ReactNode {
  const person = useFetch(`${apiUrl}/people/${encodeURIComponent(id)}`, Person)
  const teamId = person.status === 'success' ? person.data.teamId : null
  const team = useFetch(teamId && `${apiUrl}/teams/${encodeURIComponent(teamId)}`, Team)
  const failed = [person, team].find((each) => each.status === 'error')

  return (
    <Card role="group" aria-label="Profile" data-person={id}>
      {person.status !== 'error' && (
        <Stack tight aria-live="polite">
          <Heading>
            {person.status === 'success' ? (
              person.data.name
            ) : (
              <>
                <VisuallyHidden>Loading the profile</VisuallyHidden>
                <Skeleton width="50%" />
              </>
            )}
          </Heading>
          <Text>{person.status === 'success' ? person.data.title : <Skeleton width="35%" />}</Text>
          <Text muted>
            {team.status === 'success' && `${team.data.name} team, ${team.data.size} people`}
            {team.status === 'idle' && person.status === 'success' && 'Not in a team'}
            {(person.status !== 'success' || ['loading', 'retrying'].includes(team.status)) && (
              <Skeleton width="45%" />
            )}
          </Text>
        </Stack>
      )}
      {failed && (
        <Notice
          tone="danger"
          action={
            <Button size="sm" onClick={failed.reload}>
              Try again
            </Button>
          }
        >
          {failed.error.message}
        </Notice>
      )}
    </Card>
  )
}

export function Directory({ apiUrl }: { apiUrl: string }): ReactNode {
  const group = useId()
  const [id, setId] = useState('amara')
  return (
    <>
      <Chips legend="Colleague">
        {PEOPLE.map((person) => (
          <Chip
            key={person.id}
            type="radio"
            name={group}
            checked={person.id === id}
            onChange={() => setId(person.id)}
          >
            {person.name.split(' ')[0]}
          </Chip>
        ))}
      </Chips>
      <Profile apiUrl={apiUrl} id={id} />
    </>
  )
}
