import { useId, type ReactNode } from 'react'
import { Chip, Chips } from '#stories/support/demo/chips'

interface ChoiceProps<Option> {
  legend: string
  options: readonly Option[]
  value: Option
  onChange: (option: Option) => void
  label?: (option: Option) => string
}

/** A group of radio buttons. */
export function Choice<Option extends string>({
  legend,
  options,
  value,
  onChange,
  label = String,
}: ChoiceProps<Option>): ReactNode {
  const name = useId()
  return (
    <Chips legend={legend}>
      {options.map((option) => (
        <Chip
          key={option}
          type="radio"
          name={name}
          checked={option === value}
          onChange={() => onChange(option)}
        >
          {label(option)}
        </Chip>
      ))}
    </Chips>
  )
}
