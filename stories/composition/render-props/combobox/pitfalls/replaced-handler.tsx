import { useState, type KeyboardEvent, type ReactNode } from 'react'
import { Combobox, type ComboboxState } from 'react-pattern-catalog/patterns/combobox'
import { Input, Label } from '#src/ui/input'
import { Row, Text } from '#stories/support/demo/layout'
import { Popup } from '../airport-picker'
import styles from '../airport-picker.module.css'
import type { Airport, AirportSource } from '../airports'

interface InputProps extends Pick<ComboboxState<Airport>, 'getInputProps'> {
  logKey: (event: KeyboardEvent) => void
}

export function BrokenInput({ getInputProps, logKey }: InputProps): ReactNode {
  return <Input {...getInputProps()} onKeyDown={logKey} />
}

export function FixedInput({ getInputProps, logKey }: InputProps): ReactNode {
  return <Input {...getInputProps({ onKeyDown: logKey })} />
}

interface KeyLoggerProps extends AirportSource {
  input: (props: InputProps) => ReactNode
}

export function KeyLogger({ input: Field, ...source }: KeyLoggerProps): ReactNode {
  const [key, setKey] = useState('none')
  return (
    <div className={styles.room}>
      <Combobox {...source}>
        {(box) => (
          <div {...box.getRootProps({ className: styles.root })}>
            <Row spread>
              <Label {...box.getLabelProps()}>Flying to</Label>
              <Text muted>Last key: {key}</Text>
            </Row>
            <Field getInputProps={box.getInputProps} logKey={(event) => setKey(event.key)} />
            {box.open && <Popup {...box} />}
          </div>
        )}
      </Combobox>
    </div>
  )
}
