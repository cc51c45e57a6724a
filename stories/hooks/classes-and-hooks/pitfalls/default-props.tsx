import { Component, type ReactNode } from 'react'
import { Text } from '#stories/support/demo/layout'

interface PriceProps {
  amount: number
  currency?: string
}

export class ClassPrice extends Component<PriceProps> {
  static defaultProps = { currency: 'EUR' }
  override render(): ReactNode {
    return <Text>{`${this.props.amount} ${String(this.props.currency)}`}</Text>
  }
}

export function BrokenPrice({ amount, currency }: PriceProps): ReactNode {
  return <Text>{`${amount} ${String(currency)}`}</Text>
}
BrokenPrice.defaultProps = { currency: 'EUR' }

export function FixedPrice({ amount, currency = 'EUR' }: PriceProps): ReactNode {
  return <Text>{`${amount} ${currency}`}</Text>
}
