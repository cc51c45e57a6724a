import { useState, type ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Input } from '#src/ui/input'
import { Pitfall } from '#stories/support/demo/pitfall'
import { GUESTS } from '../guests'
import styles from '../keys.module.css'

function Diet({ guest }: { guest: string }): ReactNode {
  return (
    <label className={styles.pairs}>
      {guest}
      <Input placeholder="Allergies" />
    </label>
  )
}

export function IndexKeys(): ReactNode {
  const [guests, setGuests] = useState<readonly string[]>(GUESTS)
  const brokenRows = guests.map((guest, index) => <Diet key={index} guest={guest} />)
  const fixedRows = guests.map((guest) => <Diet key={guest} guest={guest} />)
  return (
    <Pitfall
      why="Type beside a guest, then reverse the list. With index keys, the text stays where it was and the guest moves."
      action={<Button onClick={() => setGuests(guests.toReversed())}>Reverse</Button>}
      broken={brokenRows}
      fixed={fixedRows}
    />
  )
}
