import type { ReactNode } from 'react'
import { Input } from '#src/ui/input'
import { Text } from '#stories/support/demo/layout'

const SHOPS = {
  Leith: { orders: 128, revenue: 4210, currency: 'GBP' },
  // A symbol where a code should be, which `Intl.NumberFormat` throws on.
  Ghent: { orders: 96, revenue: 3875, currency: '€' },
  Malmö: { orders: 143, revenue: 51200, currency: 'SEK' },
}

export type Shop = keyof typeof SHOPS
export const SHOP_NAMES: Shop[] = ['Leith', 'Ghent', 'Malmö']

export function Orders({ shop }: { shop: Shop }): ReactNode {
  return <Text>{SHOPS[shop].orders} this week</Text>
}

export function Revenue({ shop }: { shop: Shop }): ReactNode {
  const { revenue, currency } = SHOPS[shop]
  const format = new Intl.NumberFormat('en-GB', {
    style: 'currency',
    currency,
    maximumFractionDigits: 0,
  })
  return <Text>{format.format(revenue)} this week</Text>
}

export function ShiftNote(): ReactNode {
  return <Input aria-label="Note for the next shift" placeholder="Note for the next shift" />
}
