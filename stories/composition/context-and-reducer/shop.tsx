import type { ReactNode } from 'react'
import type { Network } from 'react-pattern-catalog/mocks'
import {
  CartPanel,
  CartProvider,
  type CartProviderProps,
} from 'react-pattern-catalog/patterns/cart'
import { Columns, Demo } from '#stories/support/demo/layout'
import { RequestLog } from '#stories/support/network/request-log'
import { formatEuros } from './products'
import { Shelf } from './shelf'

export type ShopArgs = Pick<CartProviderProps, 'defaultLines' | 'onOrderPlaced'>

interface ShopProps extends ShopArgs {
  network: Pick<Network, 'url' | 'log'>
  /** More consumers of the same cart. */
  children?: ReactNode
}

export function Shop({ network, children, ...props }: ShopProps): ReactNode {
  const apiUrl = network.url
  return (
    <Demo width="medium">
      <CartProvider ordersUrl={`${apiUrl}/orders`} {...props}>
        <Columns>
          <Shelf apiUrl={apiUrl} />
          <CartPanel formatCents={formatEuros} headingLevel={3} />
        </Columns>
        {children}
      </CartProvider>
      <RequestLog network={network} />
    </Demo>
  )
}
