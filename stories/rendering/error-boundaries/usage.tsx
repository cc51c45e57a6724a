import { useState, type ReactNode } from 'react'
import { createErrorReporter } from 'react-pattern-catalog/patterns/error-reporter'
import { RetryBoundary } from 'react-pattern-catalog/patterns/with-error-boundary'
import 'react-pattern-catalog/styles.css'

const report = createErrorReporter({ url: '/api/errors' })

function Revenue({ currency }: { currency: string }): ReactNode {
  // This throws for '€', which is a symbol and not a currency code.
  return <p>{(4210).toLocaleString('en-GB', { style: 'currency', currency })} this week</p>
}

export default function App(): ReactNode {
  const [currency, setCurrency] = useState('GBP')
  return (
    <>
      <label>
        Currency{' '}
        <select value={currency} onChange={(event) => setCurrency(event.target.value)}>
          <option>GBP</option>
          <option>USD</option>
          <option>€</option>
        </select>
      </label>
      <RetryBoundary onError={report} resetKeys={[currency]}>
        <Revenue currency={currency} />
      </RetryBoundary>
    </>
  )
}
