import { useState, type ReactNode } from 'react'
import { Card } from '#stories/support/demo/layout'
import { Choice } from '#stories/support/demo/switches'
import { InputDelay } from './input-delay'
import { WithDebounce, WithDeferredValue, WithNothing, WithTransition } from './searches'

export const WAYS = ['Nothing', 'Debounce', 'useTransition', 'useDeferredValue'] as const
export type Way = (typeof WAYS)[number]

const SEARCHES = {
  Nothing: WithNothing,
  Debounce: WithDebounce,
  useTransition: WithTransition,
  useDeferredValue: WithDeferredValue,
}

export function PlantFinder({
  defaultWay,
  renderMs,
}: {
  defaultWay: Way
  renderMs: number
}): ReactNode {
  const [way, setWay] = useState(defaultWay)
  const Search = SEARCHES[way]
  return (
    <>
      <Choice legend="Keep the typing smooth with" options={WAYS} value={way} onChange={setWay} />
      <Card>
        <InputDelay key={way}>
          <Search renderMs={renderMs} />
        </InputDelay>
      </Card>
    </>
  )
}
