import { useState, type ReactNode } from 'react'
import { errorMessage } from '#src/lib/error-message'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Pitfall } from '#stories/support/demo/pitfall'
import { Island } from '../island'
import { PAGES } from './mismatch'
import html from './prerender.tsx?server'

function Side({ html, app }: { html: string; app: ReactNode }): ReactNode {
  const [error, setError] = useState<string>()
  return (
    <>
      <Island
        html={html}
        app={app}
        onRecoverableError={(thrown) => setError(errorMessage(thrown).split(/\. |;/)[0])}
      />
      {error && (
        <Notice tone="danger">React threw the server’s HTML away, and reported: {error}.</Notice>
      )}
    </>
  )
}

export function MismatchDemo({
  cause,
  why,
}: {
  cause: keyof typeof PAGES
  why: string
}): ReactNode {
  const [hydrated, setHydrated] = useState(false)
  const side = (name: 'broken' | 'fixed'): ReactNode => (
    <Side
      key={String(hydrated)}
      html={html[cause][name]}
      app={hydrated ? PAGES[cause][name] : undefined}
    />
  )
  return (
    <Pitfall
      why={why}
      action={
        <Button onClick={() => setHydrated(!hydrated)}>
          {hydrated ? 'Back to the HTML' : 'Hydrate both'}
        </Button>
      }
      broken={side('broken')}
      fixed={side('fixed')}
    />
  )
}
