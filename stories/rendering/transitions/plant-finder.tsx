import { useState, type ReactNode } from 'react'
import { Card } from '#stories/support/demo/layout'
import { Choice } from '#stories/support/demo/switches'
import { InputDelay } from './input-delay'
import { WithDebounce, WithDeferredValue, BlockingSearch, WithTransition } from './searches'

export const TECHNIQUES = ['Nothing', 'Debounce', 'useTransition', 'useDeferredValue'] as const
export type Technique = (typeof TECHNIQUES)[number]

const SEARCHES = {
  Nothing: BlockingSearch,
  Debounce: WithDebounce,
  useTransition: WithTransition,
  useDeferredValue: WithDeferredValue,
}

export function PlantFinder({
  defaultTechnique,
  renderMs,
}: {
  defaultTechnique: Technique
  renderMs: number
}): ReactNode {
  const [technique, setTechnique] = useState(defaultTechnique)
  const Search = SEARCHES[technique]
  return (
    <>
      <Choice
        legend="Keep the typing smooth with"
        options={TECHNIQUES}
        value={technique}
        onChange={setTechnique}
      />
      <Card>
        <InputDelay key={technique}>
          <Search renderMs={renderMs} />
        </InputDelay>
      </Card>
    </>
  )
}
