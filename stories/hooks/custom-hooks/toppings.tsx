import type { ReactNode } from 'react'
import { Chip, Chips } from '#stories/support/demo/chips'

export const TOPPINGS = ['Olives', 'Capers', 'Basil']

export function toggleItem(items: string[], item: string): string[] {
  return items.includes(item) ? items.filter((each) => each !== item) : [...items, item]
}

interface ToppingsProps {
  selected: string[]
  onToggle: (name: string) => void
}

export function Toppings({ selected, onToggle }: ToppingsProps): ReactNode {
  return (
    <Chips legend="Toppings">
      {TOPPINGS.map((name) => (
        <Chip
          key={name}
          type="checkbox"
          checked={selected.includes(name)}
          onChange={() => onToggle(name)}
        >
          {name}
        </Chip>
      ))}
    </Chips>
  )
}
