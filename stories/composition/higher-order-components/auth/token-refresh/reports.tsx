import { useEffect, useState, type ReactNode } from 'react'
import type { Network } from 'react-pattern-catalog/mocks'
import { errorMessage } from '#src/lib/error-message'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Demo, Row, Text } from '#stories/support/demo/layout'
import { Panel } from '#stories/support/demo/panel'
import { createScale } from '#stories/support/network/timeline/scale'
import { timeRequests, type TimedRequest } from '#stories/support/network/timeline/time-requests'
import { Timeline } from '#stories/support/network/timeline/timeline'
import { createApiClient, type ApiClient } from './api-client'
import { CSRF_TOKEN, type TokenBackend } from './backend'

function Requests({ log }: Pick<Network, 'log'>): ReactNode {
  const [all, setAll] = useState<TimedRequest[]>([])
  useEffect(() => timeRequests(log, ({ method, path }) => `${method} ${path}`, setAll), [log])
  const scale = createScale(all.slice(-7))
  return all.length > 0 && <Timeline requests={all} shown={7} scale={scale} />
}

export function Reports({ network }: { network: Network<TokenBackend> }): ReactNode {
  const { url, backend } = network
  const [expired, setExpired] = useState(false)
  const [client, setClient] = useState(signIn)
  const [summary, setSummary] = useState('No reports loaded.')
  const [error, setError] = useState<string>()

  function signIn(): ApiClient {
    return createApiClient({
      session: backend.signIn(),
      refreshUrl: `${url}/token`,
      getCsrfToken: () => CSRF_TOKEN,
      onExpired: () => setExpired(true),
    })
  }

  async function loadReport(name: string): Promise<string> {
    const response = await client.fetch(`${url}/reports/${name}`)
    if (!response.ok) throw new Error(`The server answered with HTTP ${response.status}.`)
    return response.text()
  }

  async function loadAfter(changeServer: () => void): Promise<void> {
    changeServer()
    setError(undefined)
    setSummary('Loading…')
    try {
      setSummary((await Promise.all(['orders', 'stock', 'rota'].map(loadReport))).join(' · '))
    } catch (error) {
      setSummary('No reports loaded.')
      setError(errorMessage(error))
    }
  }

  function signInAgain(): void {
    setClient(signIn())
    setExpired(false)
    setError(undefined)
  }

  return (
    <Demo>
      <Panel title="Today at the café">
        <Row>
          <Button size="sm" onClick={() => void loadAfter(backend.expireToken)}>
            Load with an expired token
          </Button>
          <Button
            size="sm"
            onClick={expired ? signInAgain : () => void loadAfter(backend.endSession)}
          >
            {expired ? 'Sign in again' : 'Load with no session'}
          </Button>
        </Row>
        <Text role="status">{summary}</Text>
        {error && <Notice tone="danger">{error}</Notice>}
        <Requests log={network.log} />
      </Panel>
    </Demo>
  )
}
