import { useImperativeHandle, useRef, useState } from 'react'
import type { ChangeEvent, ReactNode, Ref } from 'react'

type Handle = { clear: () => void }

function CodeInput({ ref }: { ref: Ref<Handle> }): ReactNode {
  const [code, setCode] = useState('493')
  // The parent's ref gets this object, not the input element.
  useImperativeHandle(ref, () => ({ clear: () => setCode('') }), [])

  function keepDigits(event: ChangeEvent<HTMLInputElement>): void {
    setCode(event.target.value.replace(/\D/g, '').slice(0, 6))
  }
  return <input aria-label="Code" value={code} onChange={keepDigits} />
}

export default function App(): ReactNode {
  const field = useRef<Handle>(null)
  return (
    <>
      <CodeInput ref={field} />
      <button onClick={() => field.current?.clear()}>Start again</button>
    </>
  )
}
