import type { MouseEvent, ReactNode } from 'react'
import * as v from 'valibot'
import { Fetcher } from 'react-pattern-catalog/patterns/fetcher'
import { Tab, TabList, TabPanel, Tabs } from 'react-pattern-catalog/patterns/tabs'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Skeleton } from '#src/ui/skeleton'
import { VisuallyHidden } from '#src/ui/visually-hidden'
import { Card, Text } from '#stories/support/demo/layout'
import styles from './tabs-demos.module.css'

const Lines = v.array(v.string())

function Placeholder(): ReactNode {
  return (
    <div role="status">
      <VisuallyHidden>Loading</VisuallyHidden>
      <Skeleton width="65%" />
      <Skeleton width="50%" />
    </div>
  )
}

function Failure({ message, reload }: { message: string; reload: () => void }): ReactNode {
  function retry(event: MouseEvent): void {
    // The button is about to unmount.
    event.currentTarget.closest<HTMLElement>('[role="tabpanel"]')?.focus()
    reload()
  }
  return (
    <Notice
      tone="danger"
      action={
        <Button size="sm" onClick={retry}>
          Try again
        </Button>
      }
    >
      {message}
    </Notice>
  )
}

function Section({ url }: { url: string }): ReactNode {
  return (
    <Fetcher url={url} schema={Lines}>
      {(state) => {
        if (state.status === 'loading') return <Placeholder />
        if (state.status === 'error') return <Failure {...state} />
        if (state.data.length === 0) return <Text muted>Nothing here yet.</Text>
        return state.data.map((line) => <Text key={line}>{line}</Text>)
      }}
    </Fetcher>
  )
}

export function Product({ apiUrl }: { apiUrl: string }): ReactNode {
  return (
    <Card className={styles.steady}>
      <Tabs defaultValue="details" activation="manual">
        <TabList aria-label="Stovetop kettle">
          <Tab value="details">Details</Tab>
          <Tab value="reviews">Reviews</Tab>
          <Tab value="questions">Questions</Tab>
        </TabList>
        {['details', 'reviews', 'questions'].map((section) => (
          <TabPanel key={section} value={section}>
            <Section url={`${apiUrl}/kettle/${section}`} />
          </TabPanel>
        ))}
      </Tabs>
    </Card>
  )
}
