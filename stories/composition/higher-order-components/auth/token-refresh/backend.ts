import { http, HttpResponse } from 'msw'
import type { Backend } from 'react-pattern-catalog/mocks'

export const CSRF_TOKEN = 'k7-fern-92'

interface Session {
  userId: string
  accessToken: string
}

export interface TokenBackend extends Backend<'report' | 'refresh'> {
  /** Starts a session, and returns it. */
  signIn: () => Session
  expireToken: () => void
  endSession: () => void
}

const REPORTS: Record<string, string> = {
  orders: '214 orders',
  stock: '3 items low',
  rota: '4 on shift',
}

const refuse = (status: number): Response => new HttpResponse(null, { status })

export function createTokenBackend(): TokenBackend {
  // Replaces the refresh token's cookie, which all the demos on a page would share.
  let signedIn = false
  let version = 0
  const token = (): string => `token-${version}`
  const session = (): Session => ({ userId: 'ada', accessToken: token() })

  return {
    signIn() {
      signedIn = true
      return session()
    },
    expireToken() {
      version++
    },
    endSession() {
      signedIn = false
      version++
    },
    routes: {
      report: http.get<{ name: string }>('/reports/:name', ({ request, params }) =>
        request.headers.get('Authorization') === `Bearer ${token()}`
          ? HttpResponse.text(REPORTS[params.name])
          : refuse(401),
      ),
      refresh: http.post('/token', ({ request }) => {
        if (request.headers.get('X-CSRF-Token') !== CSRF_TOKEN) return refuse(403)
        if (!signedIn) return refuse(401)
        version++
        return HttpResponse.json(session())
      }),
    },
  }
}
