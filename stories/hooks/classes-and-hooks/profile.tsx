import type { ReactNode } from 'react'
import { errorMessage } from '#src/lib/error-message'
import { requestJson } from '#src/lib/request'
import { Person } from '#stories/effects/data-fetching/person'

export interface ProfileProps {
  url: string
  /** Writes to the timeline. */
  log: (text: string) => void
}

export type Result = { url: string } & ({ person: Person } | { error: string })

/** Never rejects: a failure is a result too. */
export function loadProfile(url: string, signal: AbortSignal): Promise<Result> {
  return requestJson(url, Person, { signal }).then(
    (person) => ({ url, person }),
    (error: unknown) => ({ url, error: errorMessage(error) }),
  )
}

export function ProfileView({ url, result }: { url: string; result?: Result }): ReactNode {
  if (result?.url !== url) return <p>Loading…</p>
  if ('error' in result) return <p role="alert">{result.error}</p>
  return (
    <p>
      {result.person.name}, {result.person.title}
    </p>
  )
}
