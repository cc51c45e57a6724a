import { useEffect, useState, type ReactNode } from 'react'
import type { Network } from 'react-pattern-catalog/mocks'
import { requestJson } from '#src/lib/request'
import { Badge } from '#src/ui/badge'
import { Button } from '#src/ui/button'
import { Stack, Text } from '#stories/support/demo/layout'
import { Pitfall } from '#stories/support/demo/pitfall'
import type { createDirectoryBackend } from '../backend'
import { Person } from '../person'

// Error handling is the subject of the next pitfall.
const ignore = (): void => undefined

function useBrokenPerson(url: string): Person | undefined {
  const [person, setPerson] = useState<Person>()
  useEffect(() => {
    requestJson(url, Person).then(setPerson, ignore)
  }, [url])
  return person
}

function useFixedPerson(url: string): Person | undefined {
  const [loaded, setLoaded] = useState<{ url: string; person: Person }>()
  useEffect(() => {
    const controller = new AbortController()
    requestJson(url, Person, { signal: controller.signal }).then(
      (person) => setLoaded({ url, person }),
      ignore,
    )
    return () => controller.abort()
  }, [url])
  return loaded?.url === url ? loaded.person : undefined
}

function Result({ id, person }: { id: string; person: Person | undefined }): ReactNode {
  return (
    <Stack tight>
      <Text muted>
        Requested <Badge>/people/{id}</Badge>
      </Text>
      <Text role="status">{person ? `${person.name}, ${person.title}` : 'Loading…'}</Text>
    </Stack>
  )
}

export function Race({
  network,
}: {
  network: Network<ReturnType<typeof createDirectoryBackend>>
}): ReactNode {
  const [id, setId] = useState('mei')
  const [racing, setRacing] = useState(false)
  const url = `${network.url}/people/${id}`

  async function race(): Promise<void> {
    setRacing(true)
    await network.settled()
    const slow = [network.holdNextResponse('person'), network.holdNextResponse('person')]
    setId('amara')
    await network.settled()
    setId('jonas')
    for (const hold of slow) await hold.release()
    setRacing(false)
  }

  return (
    <Pitfall
      why="Amara’s response is slow and arrives after Jonas’s. Without a cleanup, the last response wins, not the last request."
      action={
        <Button aria-disabled={racing} onClick={() => racing || void race()}>
          Open Amara, then Jonas
        </Button>
      }
      broken={<Result id={id} person={useBrokenPerson(url)} />}
      fixed={<Result id={id} person={useFixedPerson(url)} />}
    />
  )
}
