import { useId, type ReactNode } from 'react'
import { Chip, Chips } from './chips'

interface ChoiceProps<Value extends string> {
  legend: string
  options: readonly Value[]
  value: Value
  onChange: (value: Value) => void
  label?: (option: Value) => string
}

/** One of several, labelled with their values unless `label` is given. */
export function Choice<Value extends string>({
  legend,
  options,
  value,
  onChange,
  label = String,
}: ChoiceProps<Value>): ReactNode {
  const group = useId()
  return (
    <Chips legend={legend}>
      {options.map((option) => (
        <Chip
          key={option}
          type="radio"
          name={group}
          checked={option === value}
          onChange={() => onChange(option)}
        >
          {label(option)}
        </Chip>
      ))}
    </Chips>
  )
}

interface SwitchesProps<Name extends string> {
  legend: string
  options: readonly Name[]
  on: readonly Name[]
  onChange: (on: Name[]) => void
}

/** Any of several. */
export function Switches<Name extends string>({
  legend,
  options,
  on,
  onChange,
}: SwitchesProps<Name>): ReactNode {
  return (
    <Chips legend={legend}>
      {options.map((name) => (
        <Chip
          key={name}
          type="checkbox"
          checked={on.includes(name)}
          onChange={({ target }) =>
            onChange(target.checked ? [...on, name] : on.filter((each) => each !== name))
          }
        >
          {name}
        </Chip>
      ))}
    </Chips>
  )
}
