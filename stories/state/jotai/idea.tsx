import { atom, useAtom, useAtomValue, type PrimitiveAtom } from 'jotai'
import type { ReactNode } from 'react'

const plantsAtom = atom(false)
const dentistAtom = atom(true)
// Derived: recomputed when an atom that it gets changes.
const openCountAtom = atom(
  (get) => Number(!get(plantsAtom)) + Number(!get(dentistAtom)),
)

type TaskProps = { title: string; doneAtom: PrimitiveAtom<boolean> }

function Task({ title, doneAtom }: TaskProps): ReactNode {
  const [done, setDone] = useAtom(doneAtom)
  return (
    <label>
      <input
        type="checkbox"
        checked={done}
        onChange={() => setDone(!done)}
      />
      {title}
    </label>
  )
}

const OpenCount = (): ReactNode => <p>{useAtomValue(openCountAtom)} open</p>

export default function App(): ReactNode {
  return (
    <>
      <Task title="Water the plants" doneAtom={plantsAtom} />
      <Task title="Book the dentist" doneAtom={dentistAtom} />
      <OpenCount />
    </>
  )
}
