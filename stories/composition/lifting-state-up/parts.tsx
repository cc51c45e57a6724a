import type { ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Icon } from '#src/ui/icon'
import { Row, Stack, Text } from '#stories/support/demo/layout'
import type { Recipe } from './recipe'

export interface ServingsProps {
  value: number
  onChange: (value: number) => void
}

export function Servings({ value, onChange }: ServingsProps): ReactNode {
  return (
    <Row>
      <Button
        size="icon"
        aria-label="Fewer servings"
        aria-disabled={value === 1}
        onClick={() => onChange(Math.max(value - 1, 1))}
      >
        <Icon name="minus" />
      </Button>
      <Text role="status">Serves {value}</Text>
      <Button size="icon" aria-label="More servings" onClick={() => onChange(value + 1)}>
        <Icon name="plus" />
      </Button>
    </Row>
  )
}

export function Ingredients({ recipe, servings }: { recipe: Recipe; servings: number }): ReactNode {
  return (
    <Stack tight role="list" aria-label="Ingredients">
      {recipe.ingredients.map(({ name, gramsPerServing }) => (
        <Row spread role="listitem" key={name}>
          <span>{name}</span> <bdi>{gramsPerServing * servings} g</bdi>
        </Row>
      ))}
    </Stack>
  )
}
