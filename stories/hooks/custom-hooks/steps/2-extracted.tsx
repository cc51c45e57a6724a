import { useState, type ReactNode } from 'react'
import { toggleItem, Toppings } from '../toppings'

export interface Selection {
  selected: string[]
  toggle: (id: string) => void
}

export function useSelection(): Selection {
  const [selected, setSelected] = useState<string[]>([])
  const toggle = (id: string): void => setSelected((ids) => toggleItem(ids, id))
  return { selected, toggle }
}

export function Pizza(): ReactNode {
  const { selected, toggle } = useSelection()
  return <Toppings selected={selected} onToggle={toggle} />
}
