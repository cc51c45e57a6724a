import { useRef, type ReactNode, type RefObject } from 'react'

type Input = HTMLInputElement | null

function ShareLink({ ref }: { ref: RefObject<Input> }): ReactNode {
  const ownRef = useRef<Input>(null)
  // A callback ref can give the element to any number of refs.
  function merged(element: Input): void {
    ownRef.current = element
    ref.current = element
  }
  return (
    <>
      <input ref={merged} aria-label="Link" defaultValue="example.org/s" />
      <button onClick={() => ownRef.current?.select()}>Select</button>
    </>
  )
}

export default function App(): ReactNode {
  const link = useRef<Input>(null)
  return (
    <>
      <ShareLink ref={link} />
      <button onClick={() => link.current?.focus()}>Focus</button>
    </>
  )
}
