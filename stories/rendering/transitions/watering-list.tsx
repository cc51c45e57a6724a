import { startTransition, useState, ViewTransition, type ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Card, Row, Stack } from '#stories/support/demo/layout'
import './reduced-motion.css'

export function WateringList(): ReactNode {
  const [plants, setPlants] = useState(['Boston fern', 'Peace lily', 'Snake plant'])
  const rotate = (): void => setPlants((last) => [...last.slice(1), ...last.slice(0, 1)])
  return (
    <>
      <Row>
        <Button onClick={() => startTransition(rotate)}>Move in a transition</Button>
        <Button onClick={rotate}>Move at once</Button>
      </Row>
      <Stack tight role="list" aria-label="Next to water">
        {plants.map((plant) => (
          <ViewTransition key={plant}>
            <Card role="listitem">{plant}</Card>
          </ViewTransition>
        ))}
      </Stack>
    </>
  )
}
