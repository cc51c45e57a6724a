import { useState, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { errorMessage } from '#src/lib/error-message'
import { request } from '#src/lib/request'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Row, Text } from '#stories/support/demo/layout'
import { Panel } from '#stories/support/demo/panel'
import { RenderCount } from '#stories/support/renders/render-count'

export function BoxOffice({ apiUrl, price }: { apiUrl: string; price: number }): ReactNode {
  const [sold, setSold] = useState(0)
  const [seats, setSeats] = useState(200)
  const [revenue, setRevenue] = useState(0)
  const [error, setError] = useState<string>()
  const pay = (): Promise<unknown> =>
    request(`${apiUrl}/payments`, { method: 'POST' }).then(
      () => setError(undefined),
      (error: unknown) => setError(errorMessage(error)),
    )

  // #region batches
  const addSale = (): void => setSold((count) => count + 1)
  const takeSeat = (): void => setSeats((count) => count - 1)
  const addRevenue = (): void => setRevenue((euros) => euros + price)

  function sell(): void {
    addSale()
    takeSeat()
    addRevenue()
  }

  const handlers: Record<string, () => unknown> = {
    'In the handler': sell,
    'In a promise': () => pay().then(sell),
    'In a timer': () => setTimeout(sell, 300),
    'Around an await': async () => {
      takeSeat()
      await pay()
      addSale()
      addRevenue()
    },
    'With flushSync': () => [addSale, takeSeat, addRevenue].forEach((update) => flushSync(update)),
  }
  // #endregion

  return (
    <Panel title="Box office" aside={<RenderCount name="BoxOffice" />}>
      <Text role="status">
        {sold} sold, {seats} seats left, €{revenue} taken
      </Text>
      <Text muted>Each button sells a ticket, with three updates.</Text>
      <Row>
        {Object.entries(handlers).map(([name, run]) => (
          <Button key={name} size="sm" onClick={run}>
            {name}
          </Button>
        ))}
      </Row>
      {error && (
        <Notice tone="warning">The card payment failed, so it was paid in cash. {error}</Notice>
      )}
    </Panel>
  )
}
