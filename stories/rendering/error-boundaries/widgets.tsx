import type { ReactNode } from 'react'
import { Input } from '#src/ui/input'
import { Text } from '#stories/support/demo/layout'

const SHOPS = {
  Leith: { orders: 128, takings: 4210, currency: 'GBP' },
  // A symbol where a code should be, which `Intl.NumberFormat` throws on.
  Ghent: { orders: 96, takings: 3875, currency: '€' },
  Malmö: { orders: 143, takings: 51200, currency: 'SEK' },
}

export type Shop = keyof typeof SHOPS
export const SHOP_NAMES: Shop[] = ['Leith', 'Ghent', 'Malmö']

export function Orders({ shop }: { shop: Shop }): ReactNode {
  return <Text>{SHOPS[shop].orders} this week</Text>
}

export function Takings({ shop }: { shop: Shop }): ReactNode {
  const { takings, currency } = SHOPS[shop]
  const format = new Intl.NumberFormat('en-GB', {
    style: 'currency',
    currency,
    maximumFractionDigits: 0,
  })
  return <Text>{format.format(takings)} this week</Text>
}

export function Handover(): ReactNode {
  return <Input aria-label="Note for the next shift" placeholder="Note for the next shift" />
}
