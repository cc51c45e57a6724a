import { useState, type ReactNode } from 'react'
import { withErrorBoundary } from 'react-pattern-catalog/patterns/with-error-boundary'
import 'react-pattern-catalog/styles.css'

function Price({ amount, currency }: { amount: number; currency: string }): ReactNode {
  // This throws unless the currency is a code of three letters.
  const formatter = new Intl.NumberFormat('en-GB', { style: 'currency', currency })
  return <p>{formatter.format(amount)}</p>
}

// A new currency clears the error, and renders Price again.
const SafePrice = withErrorBoundary(Price, { resetKeys: ({ currency }) => [currency] })

export default function App(): ReactNode {
  const [currency, setCurrency] = useState('EUR')
  return (
    <div>
      <label>
        Currency <input value={currency} onChange={(event) => setCurrency(event.target.value)} />
      </label>
      <SafePrice amount={1284.5} currency={currency} />
    </div>
  )
}
