import { http, HttpResponse } from 'msw'
import * as v from 'valibot'
import type { Backend } from 'react-pattern-catalog/mocks'

const Account = v.object({ name: v.string(), email: v.string(), username: v.string() })

export function createAccountsBackend(): Backend<'create'> {
  const usernames = new Set(['amara', 'admin'])
  return {
    routes: {
      create: http.post('/accounts', async ({ request }) => {
        const { name, email, username } = v.parse(Account, await request.json())

        // Not in the order of the page, which a server knows nothing about.
        const errors: Record<string, string> = {}
        if (!username.trim()) errors.username = 'Choose a username.'
        if (usernames.has(username.toLowerCase())) errors.username = 'That username is taken.'
        if (!/^\S+@\S+\.\S+$/.test(email)) errors.email = 'Enter a valid email address.'
        if (!name.trim()) errors.name = 'Enter your name.'
        if (Object.keys(errors).length > 0) {
          return HttpResponse.json(
            { message: 'Some fields need a change', errors },
            { status: 422 },
          )
        }

        usernames.add(username.toLowerCase())
        return HttpResponse.json({ username }, { status: 201 })
      }),
    },
  }
}
