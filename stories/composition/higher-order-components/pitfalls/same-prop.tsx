import { useState, type ComponentType, type ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Stack, Text } from '#stories/support/demo/layout'
import { Pitfall } from '#stories/support/demo/pitfall'

const HOME = 'Oudegracht 112, Utrecht'
const OFFICE = 'Stationsplein 9, Leiden'

function Parcel({ to, billTo }: { to?: string; billTo?: string }): ReactNode {
  return (
    <Stack tight>
      <Text>Deliver to {to}</Text>
      <Text muted>{billTo ? `Invoice to ${billTo}` : 'No invoice'}</Text>
    </Stack>
  )
}

function withAddress(address: string, Component: ComponentType<{ address?: string }>) {
  return function WithAddress(props: object): ReactNode {
    return <Component {...props} address={address} />
  }
}

function Order({ address }: { address?: string }): ReactNode {
  return <Parcel to={address} />
}

const BrokenOrder = withAddress(HOME, withAddress(OFFICE, Order))

type Addresses = Partial<Record<'delivery' | 'billing', string>>

function withAddressAs(
  name: keyof Addresses,
  address: string,
  Component: ComponentType<Addresses>,
) {
  return function WithAddress(props: object): ReactNode {
    return <Component {...props} {...{ [name]: address }} />
  }
}

function NamedOrder({ delivery, billing }: Addresses): ReactNode {
  return <Parcel to={delivery} billTo={billing} />
}

const FixedOrder = withAddressAs('delivery', HOME, withAddressAs('billing', OFFICE, NamedOrder))

const Single = withAddress(HOME, Order)
const SingleNamed = withAddressAs('delivery', HOME, NamedOrder)

export function SamePropPitfall(): ReactNode {
  const [both, setBoth] = useState(false)
  return (
    <Pitfall
      why="Add a billing address, and the parcel goes to the office: two HOCs inject a prop called address, and the inner one silently wins."
      action={
        <Button onClick={() => setBoth(!both)}>
          {both ? 'Remove the' : 'Add a'} billing address
        </Button>
      }
      broken={both ? <BrokenOrder /> : <Single />}
      fixed={both ? <FixedOrder /> : <SingleNamed />}
    />
  )
}
