import { useState, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { errorMessage } from '#src/lib/error-message'
import { request } from '#src/lib/request'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Row, Text } from '#stories/support/demo/layout'
import { Panel } from '#stories/support/demo/panel'
import { RenderCount } from '#stories/support/renders/render-count'

export function Till({ apiUrl, price }: { apiUrl: string; price: number }): ReactNode {
  const [sold, setSold] = useState(0)
  const [seats, setSeats] = useState(200)
  const [takings, setTakings] = useState(0)
  const [failure, setFailure] = useState<string>()
  const pay = (): Promise<unknown> =>
    request(`${apiUrl}/payments`, { method: 'POST' }).then(
      () => setFailure(undefined),
      (error: unknown) => setFailure(errorMessage(error)),
    )

  // #region batches
  const addSale = (): void => setSold((count) => count + 1)
  const takeSeat = (): void => setSeats((count) => count - 1)
  const addTakings = (): void => setTakings((euros) => euros + price)

  function sell(): void {
    addSale()
    takeSeat()
    addTakings()
  }

  const ways: Record<string, () => unknown> = {
    'In the handler': sell,
    'In a promise': () => pay().then(sell),
    'In a timer': () => setTimeout(sell, 300),
    'Around an await': async () => {
      takeSeat()
      await pay()
      addSale()
      addTakings()
    },
    'With flushSync': () => [addSale, takeSeat, addTakings].forEach((update) => flushSync(update)),
  }
  // #endregion

  return (
    <Panel title="Box office" aside={<RenderCount name="Till" />}>
      <Text role="status">
        {sold} sold, {seats} seats left, €{takings} taken
      </Text>
      <Text muted>Each button sells a ticket, with three updates.</Text>
      <Row>
        {Object.entries(ways).map(([name, run]) => (
          <Button key={name} size="sm" onClick={run}>
            {name}
          </Button>
        ))}
      </Row>
      {failure && <Notice tone="warning">Taken in cash. {failure}</Notice>}
    </Panel>
  )
}
