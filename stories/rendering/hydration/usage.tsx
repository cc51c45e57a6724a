import type { ReactNode } from 'react'
import { useHydrated } from 'react-pattern-catalog/patterns/browser-state'

function LocalTime({ iso }: { iso: string }): ReactNode {
  // False on the server and during hydration, so both of those render the same text.
  const hydrated = useHydrated()
  // Only the browser knows the user's language and time zone.
  const text = hydrated ? new Date(iso).toLocaleString() : `${iso.slice(0, 10)} (UTC)`
  return <time dateTime={iso}>{text}</time>
}

export default function App(): ReactNode {
  return (
    <article>
      <h1>Enamel kettle</h1>
      <p>
        Ordered on <LocalTime iso="2026-05-09T14:30:00Z" />
      </p>
    </article>
  )
}
