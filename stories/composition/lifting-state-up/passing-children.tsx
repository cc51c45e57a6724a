import { useState, type ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Columns, Demo, Row } from '#stories/support/demo/layout'
import { Panel } from '#stories/support/demo/panel'
import { RenderCount } from '#stories/support/renders/render-count'
import { Ingredients, Servings } from './parts'
import { RISOTTO } from './recipe'

function ShoppingList({ servings }: { servings: number }): ReactNode {
  return (
    <>
      <Ingredients recipe={RISOTTO} servings={servings} />
      <Row>
        <RenderCount name="List" />
      </Row>
    </>
  )
}

function PinButton({ pinned, onClick }: { pinned: boolean; onClick: () => void }): ReactNode {
  return (
    <Button size="sm" onClick={onClick}>
      {pinned ? 'Unpin' : 'Pin'}
    </Button>
  )
}

// It has no use for servings, and must change whenever the list needs another prop.
function DrilledSidebar({ servings }: { servings: number }): ReactNode {
  const [pinned, setPinned] = useState(false)
  const pin = <PinButton pinned={pinned} onClick={() => setPinned(!pinned)} />
  return (
    <Panel title="Drilled" aside={pin}>
      <ShoppingList servings={servings} />
    </Panel>
  )
}

// It knows nothing about what it holds.
function Sidebar({ children }: { children: ReactNode }): ReactNode {
  const [pinned, setPinned] = useState(false)
  const pin = <PinButton pinned={pinned} onClick={() => setPinned(!pinned)} />
  return (
    <Panel title="Passed as children" aside={pin}>
      {children}
    </Panel>
  )
}

export function PassingChildren(): ReactNode {
  const [servings, setServings] = useState(2)
  // #region drilled
  const drilled = <DrilledSidebar servings={servings} />
  // #endregion
  // #region composed
  const composed = (
    <Sidebar>
      <ShoppingList servings={servings} />
    </Sidebar>
  )
  // #endregion
  return (
    <Demo width="medium">
      <Servings value={servings} onChange={setServings} />
      <Columns>
        {drilled}
        {composed}
      </Columns>
    </Demo>
  )
}
