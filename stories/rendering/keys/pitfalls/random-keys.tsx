import { useState, type ReactNode } from 'react'
import { Input } from '#src/ui/input'

interface Guest {
  id: number
  name: string
}

const newId = (): number => Math.random()

export function GuestList({ broken }: { broken?: boolean }): ReactNode {
  const [guests, setGuests] = useState<Guest[]>(() => [{ id: newId(), name: '' }])
  const inputFor = ({ id, name }: Guest, key: number): ReactNode => (
    <Input
      key={key}
      aria-label="Name"
      placeholder="Type a name"
      value={name}
      onChange={({ target }) =>
        setGuests(guests.map((each) => (each.id === id ? { id, name: target.value } : each)))
      }
    />
  )
  if (broken) {
    // #region broken
    return guests.map((guest) => inputFor(guest, newId()))
    // #endregion
  }
  // #region fixed
  // The id was generated once, when the guest was created.
  return guests.map((guest) => inputFor(guest, guest.id))
  // #endregion
}
