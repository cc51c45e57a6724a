import { useState, type ReactNode } from 'react'

type Props = { value: number; onChange: (value: number) => void }

function Servings({ value, onChange }: Props): ReactNode {
  return <button onClick={() => onChange(value + 1)}>Serves {value}</button>
}

function Ingredients({ servings }: { servings: number }): ReactNode {
  return <p>{servings * 80} g of rice</p>
}

export default function App(): ReactNode {
  // Both children need it, so their closest common parent owns it.
  const [servings, setServings] = useState(2)
  return (
    <>
      <Servings value={servings} onChange={setServings} />
      <Ingredients servings={servings} />
    </>
  )
}
