import { http, HttpResponse } from 'msw'
import type { Backend } from 'react-pattern-catalog/mocks'

const OTHER_PROJECTS = ['archive', 'website']

export function createProjectBackend(): Backend<'rename'> {
  return {
    routes: {
      rename: http.patch<never, { name: string }>('/project', async ({ request }) => {
        const name = (await request.json()).name.trim()
        if (name === '') {
          return HttpResponse.json({ message: 'A project needs a name' }, { status: 422 })
        }
        if (OTHER_PROJECTS.includes(name.toLowerCase())) {
          return HttpResponse.json({ message: 'Another project has that name' }, { status: 409 })
        }
        return HttpResponse.json({ name })
      }),
    },
  }
}
