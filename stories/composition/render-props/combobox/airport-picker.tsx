import type { ComponentProps, ReactNode } from 'react'
import {
  Combobox,
  type ComboboxProps,
  type ComboboxState,
} from 'react-pattern-catalog/patterns/combobox'
import { Badge } from '#src/ui/badge'
import { Button } from '#src/ui/button'
import { Icon } from '#src/ui/icon'
import { Input, Label } from '#src/ui/input'
import { Notice } from '#src/ui/notice'
import { Spinner } from '#src/ui/spinner'
import styles from './airport-picker.module.css'
import type { Airport } from './airports'

export interface AirportPickerProps extends Omit<ComboboxProps<Airport>, 'children'> {
  inputProps?: ComponentProps<'input'>
}

export function AirportPicker({ inputProps, ...props }: AirportPickerProps): ReactNode {
  return (
    <Combobox {...props}>
      {(box) => (
        <div {...box.getRootProps({ className: styles.root })}>
          <Label {...box.getLabelProps()}>Flying to</Label>
          <div className={styles.control}>
            <Input {...box.getInputProps({ placeholder: 'City or airport code', ...inputProps })} />
            <Button variant="ghost" size="icon" {...box.getButtonProps()}>
              {box.results.status === 'loading' ? <Spinner /> : <Icon name="chevron-down" />}
            </Button>
          </div>
          {box.open && <Popup {...box} />}
        </div>
      )}
    </Combobox>
  )
}

export function Popup(box: ComboboxState<Airport>): ReactNode {
  return (
    <div className={styles.popup}>
      <ul {...box.getListProps({ className: styles.list })}>
        {box.results.items.map((airport) => (
          <li key={airport.code} {...box.getOptionProps(airport)}>
            <Option airport={airport} picked={airport.code === box.value?.code} />
          </li>
        ))}
      </ul>
      {box.results.items.length === 0 && <NoOptions {...box} />}
    </div>
  )
}

function Option({ airport, picked }: { airport: Airport; picked: boolean }): ReactNode {
  return (
    <>
      <span className={styles.place}>
        {airport.city} <small>{airport.name}</small>
      </span>{' '}
      {picked && <Icon name="check" />}
      <Badge>{airport.code}</Badge>
    </>
  )
}

function NoOptions({ results, text, getRetryProps }: ComboboxState<Airport>): ReactNode {
  if (results.status === 'error') {
    const retry = (
      <Button size="sm" {...getRetryProps()}>
        Try again
      </Button>
    )
    // Not an alert: the combobox has announced it already.
    return (
      <Notice tone="danger" role={undefined} action={retry} className={styles.failure}>
        {results.message}
      </Notice>
    )
  }
  return (
    <p className={styles.message}>
      {results.status === 'loading' ? 'Searching…' : `No airport matches “${text}”.`}
    </p>
  )
}
