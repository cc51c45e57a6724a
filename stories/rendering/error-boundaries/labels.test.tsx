import { createRoot } from 'react-dom/client'
import { expect, onTestFinished, test } from 'vitest'
import { withErrorBoundary } from 'react-pattern-catalog/patterns/with-error-boundary'

function Chart() {
  throw new Error('Geen cijfers.')
}
const labels = { message: (cause) => `Mislukt. ${cause}`, retry: 'Opnieuw' }
const SafeChart = withErrorBoundary(Chart, { labels })

test('the texts of the default fallback can be replaced', async () => {
  const host = document.createElement('div')
  const root = createRoot(host, { onCaughtError() {} })
  onTestFinished(() => root.unmount())
  root.render(<SafeChart />)
  await expect.poll(() => host.textContent).toBe('Mislukt. Geen cijfers.Opnieuw')
})
