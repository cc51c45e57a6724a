import { http, HttpResponse } from 'msw'
import * as v from 'valibot'
import type { Backend } from 'react-pattern-catalog/mocks'

export function createCodesBackend(): Backend<'verify'> {
  return {
    routes: {
      verify: http.post('/verifications', async ({ request }) => {
        const { code } = v.parse(v.object({ code: v.string() }), await request.json())
        return code === '493817'
          ? HttpResponse.json({ verified: true })
          : HttpResponse.json(
              { errors: { code: 'That is not the code we sent.' } },
              { status: 422 },
            )
      }),
    },
  }
}
