import { http, HttpResponse } from 'msw'
import * as v from 'valibot'
import type { Backend } from 'react-pattern-catalog/mocks'
import type { User } from 'react-pattern-catalog/patterns/with-auth'

export const PASSWORD = 'tulip-ferry-48'

export const STAFF = {
  noor: { id: 'noor', name: 'Noor Haddad', email: 'noor@cafe.example', roles: ['manager'] },
  ines: { id: 'ines', name: 'Inês Duarte', email: 'ines@cafe.example', roles: ['manager'] },
  sam: { id: 'sam', name: 'Sam Okafor', email: 'sam@cafe.example', roles: ['barista'] },
} satisfies Record<string, User>

const Credentials = v.object({ email: v.string(), password: v.string() })
const NewNote = v.object({ text: v.pipe(v.string(), v.trim(), v.nonEmpty()) })

export interface CafeBackend extends Backend<'check' | 'signIn' | 'signOut' | 'notes' | 'addNote'> {
  /** Changes whose session it is, without telling the page. */
  setUser: (user: User | undefined) => void
  /** Ends the session at the next request for the notes. */
  expireAfterCheck: () => void
}

const errorResponse = (status: number, message: string): Response =>
  HttpResponse.json({ message }, { status })

export function createCafeBackend(): CafeBackend {
  // A variable, because all the demos on a page would share a real session cookie.
  let user: User | undefined = STAFF.noor
  let expires = false
  const notes = [
    { id: 1, text: 'The grinder is serviced on Thursday.' },
    { id: 2, text: 'Oat milk is running low.' },
  ]

  function requireManager(): Response | undefined {
    if (expires) user = undefined
    expires = false
    if (!user) return errorResponse(401, 'You are not signed in')
    if (!user.roles.includes('manager'))
      return errorResponse(403, 'Only managers may use the notes')
    return undefined
  }

  return {
    setUser(next) {
      user = next
    },
    expireAfterCheck() {
      expires = true
    },
    routes: {
      check: http.get('/session', () =>
        user ? HttpResponse.json(user) : errorResponse(401, 'You are not signed in'),
      ),
      signIn: http.post('/session', async ({ request }) => {
        const body: unknown = await request.json()
        if (!v.is(Credentials, body)) return errorResponse(400, 'Send an email and a password')
        const match = Object.values(STAFF).find(({ email }) => email === body.email.toLowerCase())
        if (!match || body.password !== PASSWORD)
          return errorResponse(401, 'Wrong email or password')
        user = match
        return HttpResponse.json(user)
      }),
      signOut: http.delete('/session', () => {
        if (!user) return errorResponse(401, 'You are not signed in')
        user = undefined
        return new HttpResponse(null, { status: 204 })
      }),
      notes: http.get('/notes', () => requireManager() ?? HttpResponse.json(notes)),
      addNote: http.post('/notes', async ({ request }) => {
        const denied = requireManager()
        if (denied) return denied
        const note = v.safeParse(NewNote, await request.json())
        if (!note.success) return errorResponse(422, 'A note needs some text')
        notes.push({ id: notes.length + 1, text: note.output.text })
        return HttpResponse.json(notes)
      }),
    },
  }
}
