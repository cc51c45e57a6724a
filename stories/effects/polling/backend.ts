import { http, HttpResponse } from 'msw'
import type { Backend } from 'react-pattern-catalog/mocks'

export const EXPORTS = ['invoices', 'photos', 'expired'] as const

/** An export moves on by a fifth each time that it is asked about, and so needs no clock. */
export function createExportBackend(): Backend<'status'> & { skipToEnd: () => void } {
  const asked = new Map<string, number>()
  return {
    skipToEnd: () => EXPORTS.forEach((id) => asked.set(id, 100)),
    routes: {
      status: http.get<{ id: string }>('/exports/:id', ({ params: { id } }) => {
        if (id === 'expired') {
          return HttpResponse.json({ message: 'This export has expired' }, { status: 404 })
        }
        const percent = Math.min((asked.get(id) ?? -20) + 20, 100)
        asked.set(id, percent)
        if (id.startsWith('photos') && percent >= 60) {
          return HttpResponse.json({ state: 'failed', percent: 60, reason: 'It is over 2 GB.' })
        }
        const state = percent === 0 ? 'queued' : percent < 100 ? 'running' : 'ready'
        return HttpResponse.json({ state, percent })
      }),
    },
  }
}
