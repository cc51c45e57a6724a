import { Fragment, useState, type ReactNode } from 'react'
import { TextField } from 'react-pattern-catalog/patterns/text-field'
import { Button } from '#src/ui/button'
import { Input } from '#src/ui/input'
import { Panel } from '#stories/support/demo/panel'
import { Choice } from '#stories/support/demo/switches'
import styles from './keys.module.css'

export const GUESTS = ['Anouk', 'Bashir', 'Carmen'] as const

function InvitationForm({ guest }: { guest: string }): ReactNode {
  const [greeting, setGreeting] = useState(`Dear ${guest},`)
  return (
    <TextField
      label="Greeting"
      value={greeting}
      onChange={({ target }) => setGreeting(target.value)}
    />
  )
}

export function Invitation(): ReactNode {
  const [guest, setGuest] = useState<(typeof GUESTS)[number]>('Anouk')
  return (
    <Panel title="Invitation">
      <Choice legend="Guest" options={GUESTS} value={guest} onChange={setGuest} />
      <InvitationForm key={guest} guest={guest} />
    </Panel>
  )
}

export function Seating(): ReactNode {
  const [guests, setGuests] = useState<readonly string[]>(GUESTS)
  return (
    <Panel
      title="Who eats what"
      aside={
        <Button size="sm" onClick={() => setGuests(guests.toReversed())}>
          Reverse
        </Button>
      }
    >
      {/* #region fragments */}
      <dl className={styles.pairs}>
        {guests.map((guest) => (
          <Fragment key={guest}>
            <dt>{guest}</dt>
            <dd>
              <Input aria-label={`Dish for ${guest}`} />
            </dd>
          </Fragment>
        ))}
      </dl>
      {/* #endregion */}
    </Panel>
  )
}
