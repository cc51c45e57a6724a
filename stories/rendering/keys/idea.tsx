import { useState, type ReactNode } from 'react'

export default function App(): ReactNode {
  const [guests, setGuests] = useState(['Anouk', 'Bashir'])
  const reverse = (): void => setGuests([...guests].reverse())
  return (
    <>
      {guests.map((guest, index) => (
        // Type in a row, and reverse. Then try key={index}.
        <label key={guest}>
          {index + 1}. {guest} <input placeholder="Allergies" />
        </label>
      ))}
      <button onClick={reverse}>Reverse</button>
    </>
  )
}
