import { forwardRef, useRef, type ReactNode, type Ref } from 'react'

// Since React 19, ref is a prop like any other.
function Name({ ref }: { ref: Ref<HTMLInputElement> }): ReactNode {
  return <input ref={ref} aria-label="Name" defaultValue="Amara Okafor" />
}

// Before React 19, forwardRef passed it as a second argument.
const City = forwardRef<HTMLInputElement>(function City(_props, ref) {
  return <input ref={ref} aria-label="City" defaultValue="Lagos" />
})

export default function App(): ReactNode {
  const name = useRef<HTMLInputElement>(null)
  const city = useRef<HTMLInputElement>(null)
  return (
    <>
      <p>
        <Name ref={name} />
        <button onClick={() => name.current?.focus()}>Edit name</button>
      </p>
      <p>
        <City ref={city} />
        <button onClick={() => city.current?.focus()}>Edit city</button>
      </p>
    </>
  )
}
