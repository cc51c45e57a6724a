import { useEffect, useState, type ReactNode } from 'react'

// Using the feature opens the prompt, so do it only on a click.
const ask = (): void => navigator.geolocation.getCurrentPosition(() => null)

export default function App(): ReactNode {
  const [state, setState] = useState('checking')

  // A query never opens the prompt, so it is safe in an effect.
  useEffect(() => {
    const controller = new AbortController()
    const { signal } = controller
    void navigator.permissions.query({ name: 'geolocation' }).then((p) => {
      setState(p.state)
      p.addEventListener('change', () => setState(p.state), { signal })
    })
    return () => controller.abort()
  }, [])

  return (
    <>
      <p>Location permission: {state}</p>
      <button onClick={ask}>Use my location</button>
    </>
  )
}
