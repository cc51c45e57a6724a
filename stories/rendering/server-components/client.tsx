'use client'

import { useState, type ReactNode } from 'react'
import { Badge } from '#src/ui/badge'
import { Button } from '#src/ui/button'
import { Row, Stack } from '#stories/support/demo/layout'

export function Ingredients({ each }: { each: { name: string; amount: number }[] }): ReactNode {
  const [servings, setServings] = useState(2)
  return (
    <Stack tight>
      <Row spread>
        <output>Serves {servings}</output>
        <Button size="sm" onClick={() => setServings(servings + 1)}>
          One more
        </Button>
      </Row>
      <ul>
        {each.map(({ name, amount }) => (
          <li key={name}>
            {amount * servings} {name}
          </li>
        ))}
      </ul>
    </Stack>
  )
}

export function SaveButton({
  recipeId,
  onSave,
}: {
  recipeId?: string
  onSave?: () => void
}): ReactNode {
  const [saved, setSaved] = useState(false)
  return (
    <Button onClick={onSave ?? (() => setSaved(true))}>
      {saved ? `Saved ${recipeId ?? ''}` : 'Save'}
    </Button>
  )
}

export function Byline({ cook }: { cook: { name: string } }): ReactNode {
  return <Badge>By {cook.name}</Badge>
}
