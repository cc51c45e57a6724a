import { useRef, type ComponentProps, type ReactNode } from 'react'
import { useMergedRefs } from 'react-pattern-catalog/patterns/merge-refs'

function ShareLink({ ref, ...props }: ComponentProps<'input'>): ReactNode {
  const input = useRef<HTMLInputElement>(null)
  const merged = useMergedRefs(ref, input)
  return (
    <p>
      <input {...props} ref={merged} readOnly />
      <button onClick={() => input.current?.select()}>Select link</button>
    </p>
  )
}

export default function App(): ReactNode {
  const link = useRef<HTMLInputElement>(null)
  return (
    <>
      <button onClick={() => link.current?.focus()}>Go to the link</button>
      <ShareLink ref={link} aria-label="Link" value="https://example.org/s/harbour-survey" />
    </>
  )
}
