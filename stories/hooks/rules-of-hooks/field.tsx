import type { ReactNode } from 'react'

interface FieldProps {
  label: string
  value: string
  onChange: (value: string) => void
}

export function Field({ label, value, onChange }: FieldProps): ReactNode {
  return (
    <label>
      {label} <input value={value} onChange={({ target }) => onChange(target.value)} />
    </label>
  )
}
