import { useState, type ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Pitfall } from '#stories/support/demo/pitfall'
import { development, DevelopmentRoot } from '../development/development-root'

export function ConditionalHookDemo(): ReactNode {
  const [isGift, setIsGift] = useState(false)
  const order = (name: 'BrokenOrder' | 'FixedOrder'): ReactNode => (
    <DevelopmentRoot>{development.createElement(development[name], { isGift })}</DevelopmentRoot>
  )
  return (
    <Pitfall
      why="Add a gift note. The broken form calls one hook more than it did before, and crashes."
      action={
        <Button onClick={() => setIsGift(!isGift)}>
          {isGift ? 'Remove the gift note' : 'Add a gift note'}
        </Button>
      }
      broken={order('BrokenOrder')}
      fixed={order('FixedOrder')}
    />
  )
}

export function EarlyReturnDemo(): ReactNode {
  const [soldOut, setSoldOut] = useState(false)
  const tickets = (name: 'BrokenTickets' | 'FixedTickets'): ReactNode => (
    <DevelopmentRoot>{development.createElement(development[name], { soldOut })}</DevelopmentRoot>
  )
  return (
    <Pitfall
      why="Sell out. The broken form returns before its second hook, and crashes."
      action={
        <Button onClick={() => setSoldOut(!soldOut)}>
          {soldOut ? 'Release more seats' : 'Sell out'}
        </Button>
      }
      broken={tickets('BrokenTickets')}
      fixed={tickets('FixedTickets')}
    />
  )
}
