/* eslint-disable react-hooks/rules-of-hooks -- the pitfall, which lint.test.ts sees reported */
import { useState, type ReactNode } from 'react'
import { Field } from '../field'

export function BrokenOrder({ isGift }: { isGift: boolean }): ReactNode {
  let giftNote = null
  if (isGift) {
    const [note, setNote] = useState('Enjoy!')
    giftNote = <Field label="Gift note" value={note} onChange={setNote} />
  }
  const [name, setName] = useState('Anouk')
  return (
    <>
      <Field label="Send to" value={name} onChange={setName} />
      {giftNote}
    </>
  )
}

function GiftNote(): ReactNode {
  const [note, setNote] = useState('Enjoy!')
  return <Field label="Gift note" value={note} onChange={setNote} />
}

export function FixedOrder({ isGift }: { isGift: boolean }): ReactNode {
  const [name, setName] = useState('Anouk')
  return (
    <>
      <Field label="Send to" value={name} onChange={setName} />
      {isGift && <GiftNote />}
    </>
  )
}
