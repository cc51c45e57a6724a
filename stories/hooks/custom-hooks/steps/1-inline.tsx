import { useState, type ReactNode } from 'react'
import { toggleItem, Toppings } from '../toppings'

export function Pizza(): ReactNode {
  const [selected, setSelected] = useState<string[]>([])
  const toggle = (id: string): void => setSelected((ids) => toggleItem(ids, id))

  return <Toppings selected={selected} onToggle={toggle} />
}
