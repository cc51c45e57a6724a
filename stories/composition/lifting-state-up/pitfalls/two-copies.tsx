import { useState, type ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Row } from '#stories/support/demo/layout'
import { Ingredients, Servings, type ServingsProps } from '../parts'
import { RISOTTO } from '../recipe'

export function BrokenServings({ onChange }: ServingsProps): ReactNode {
  // The parent has this state too, and cannot change this copy.
  const [value, setValue] = useState(2)
  function change(next: number): void {
    setValue(next)
    onChange(next)
  }
  return <Servings value={value} onChange={change} />
}

export function FixedServings({ value, onChange }: ServingsProps): ReactNode {
  return <Servings value={value} onChange={onChange} />
}

export function Planner({ Control }: { Control: (props: ServingsProps) => ReactNode }): ReactNode {
  const [servings, setServings] = useState(2)
  return (
    <>
      <Row spread>
        <Control value={servings} onChange={setServings} />
        <Button size="sm" onClick={() => setServings(2)}>
          Reset
        </Button>
      </Row>
      <Ingredients recipe={RISOTTO} servings={servings} />
    </>
  )
}
