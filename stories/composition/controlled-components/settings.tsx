import { useState, type ReactNode } from 'react'
import { toggleReducer, useToggle, type ToggleOptions } from 'react-pattern-catalog/patterns/toggle'
import { Button } from '#src/ui/button'
import { Text } from '#stories/support/demo/layout'
import { Panel } from '#stories/support/demo/panel'
import styles from './controlled.module.css'

function SwitchView({
  label,
  on,
  toggle,
}: {
  label: string
  on: boolean
  toggle: () => void
}): ReactNode {
  return (
    <label className={styles.switch}>
      {label}
      <input type="checkbox" role="switch" checked={on} onChange={toggle} />
    </label>
  )
}

function Switch({ label, ...options }: ToggleOptions & { label: string }): ReactNode {
  return <SwitchView label={label} {...useToggle(options)} />
}

export function ControlProps(): ReactNode {
  const [email, setEmail] = useState(true)
  const [text, setText] = useState(false)
  return (
    <Panel title="Tell me about offers">
      <Switch
        label="By any means"
        value={email || text}
        onValueChange={(on) => {
          setEmail(on)
          setText(on)
        }}
      />
      <Switch label="By email" value={email} onValueChange={setEmail} />
      <Switch label="By text" value={text} onValueChange={setText} />
    </Panel>
  )
}

export function StateReducer(): ReactNode {
  const sold = useToggle({
    // Its own rule for one action, and the default rules for the rest.
    reducer: (on, action) => (action.type === 'toggle' && on ? on : toggleReducer(on, action)),
  })
  return (
    <Panel
      title="Oak bookcase"
      aside={
        <Button size="sm" onClick={sold.reset}>
          List again
        </Button>
      }
    >
      <SwitchView label="Sold" {...sold} />
      <Text muted>Once sold, only listing it again turns this off.</Text>
    </Panel>
  )
}
