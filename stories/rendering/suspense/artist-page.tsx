import { Suspense, use, useState, useTransition, type ReactNode } from 'react'
import { RetryBoundary } from 'react-pattern-catalog/patterns/with-error-boundary'
import { Button } from '#src/ui/button'
import { Spinner } from '#src/ui/spinner'
import { Card, Heading, Row, Stack, Text } from '#stories/support/demo/layout'
import { Choice } from '#stories/support/demo/switches'
import { NAMES, type Artist } from './backend'
import { pathOf, useMusic } from './music'
import styles from './suspense.module.css'
import { LoadingFallback } from './loading-fallback'

function Albums({ artist }: { artist: Artist }): ReactNode {
  const albums = use(useMusic().cache.get(pathOf(artist, 'albums')))
  return (
    <ul aria-label="Albums">
      {albums.map((album) => (
        <li key={album}>{album}</li>
      ))}
    </ul>
  )
}

function Profile({ artist }: { artist: Artist }): ReactNode {
  const { cache } = useMusic()
  // Preload before suspending, or the albums request would wait for the biography.
  cache.preload(pathOf(artist, 'albums'))
  const bio = use(cache.get(pathOf(artist, 'bio')))
  return (
    <Stack>
      <Heading>{artist}</Heading>
      <Text>{bio}</Text>
      <Suspense fallback={<LoadingFallback what="the albums" lines={3} />}>
        <Albums artist={artist} />
      </Suspense>
      <Tour artist={artist} />
    </Stack>
  )
}

function Tour({ artist }: { artist: Artist }): ReactNode {
  const { TourDates } = useMusic()
  const [open, setOpen] = useState(false)
  return (
    <>
      <Row>
        <Button
          aria-expanded={open}
          onPointerEnter={TourDates.preload}
          onFocus={TourDates.preload}
          onClick={() => setOpen(!open)}
        >
          Tour dates
        </Button>
      </Row>
      <RetryBoundary onReset={TourDates.reset} resetKeys={[open]}>
        <Suspense fallback={<LoadingFallback what="the tour dates" lines={3} />}>
          {open && <TourDates artist={artist} />}
        </Suspense>
      </RetryBoundary>
    </>
  )
}

export function ArtistPage({ transition }: { transition: boolean }): ReactNode {
  const { cache } = useMusic()
  const [chosen, setChosen] = useState<Artist>('Low Tide')
  const [shown, setShown] = useState(chosen)
  const [pending, startTransition] = useTransition()

  function choose(artist: Artist): void {
    // The radio buttons have their own state, outside the transition, so they respond at once.
    setChosen(artist)
    if (transition) startTransition(() => setShown(artist))
    else setShown(artist)
  }

  return (
    <>
      <Row spread>
        <Choice legend="Artist" options={NAMES} value={chosen} onChange={choose} />
        {pending && <Spinner />}
      </Row>
      <Card aria-busy={pending} className={styles.page}>
        <RetryBoundary onReset={cache.invalidateFailed} resetKeys={[shown]}>
          <Suspense fallback={<LoadingFallback what="the artist" lines={6} />}>
            <Profile artist={shown} />
          </Suspense>
        </RetryBoundary>
      </Card>
    </>
  )
}
