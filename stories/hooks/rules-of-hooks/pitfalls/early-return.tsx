/* eslint-disable react-hooks/rules-of-hooks -- the pitfall, which lint.test.ts sees reported */
import { useState, type ReactNode } from 'react'
import { Field } from '../field'

export function BrokenTickets({ soldOut }: { soldOut: boolean }): ReactNode {
  const [name, setName] = useState('Bashir')
  if (soldOut) return <p>Sorry, {name}. We have sold out.</p>
  const [seats, setSeats] = useState('2')
  return (
    <>
      <Field label="Name" value={name} onChange={setName} />
      <Field label="Seats" value={seats} onChange={setSeats} />
    </>
  )
}

export function FixedTickets({ soldOut }: { soldOut: boolean }): ReactNode {
  const [name, setName] = useState('Bashir')
  const [seats, setSeats] = useState('2')
  if (soldOut) return <p>Sorry, {name}. We have sold out.</p>
  return (
    <>
      <Field label="Name" value={name} onChange={setName} />
      <Field label="Seats" value={seats} onChange={setSeats} />
    </>
  )
}
