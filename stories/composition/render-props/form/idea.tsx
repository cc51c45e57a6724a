import { useState, type ComponentProps, type ReactNode } from 'react'

type Values = { name: string; city: string }
type Getter = (name: keyof Values) => ComponentProps<'input'>
type Render = (getFieldProps: Getter, values: Values) => ReactNode

function Form({ children }: { children: Render }): ReactNode {
  const [values, setValues] = useState({ name: 'Noor', city: 'Leiden' })
  const getFieldProps: Getter = (name) => ({
    value: values[name],
    onChange: (e) => setValues({ ...values, [name]: e.target.value }),
  })
  return <form>{children(getFieldProps, values)}</form>
}

export default function App(): ReactNode {
  return (
    <Form>
      {(getFieldProps, { name, city }) => (
        <>
          <input aria-label="Name" {...getFieldProps('name')} />
          <input aria-label="City" {...getFieldProps('city')} />
          <p>{`${name} lives in ${city}.`}</p>
        </>
      )}
    </Form>
  )
}
