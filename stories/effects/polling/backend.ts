import { http, HttpResponse } from 'msw'
import type { Backend } from 'react-pattern-catalog/mocks'

export const EXPORTS = ['invoices', 'photos', 'expired'] as const

/** An export advances by 20% with each request, so the mock needs no timer. */
export function createExportBackend(): Backend<'status'> & { skipToEnd: () => void } {
  const percents = new Map<string, number>()
  return {
    skipToEnd: () => EXPORTS.forEach((id) => percents.set(id, 100)),
    routes: {
      status: http.get<{ id: string }>('/exports/:id', ({ params: { id } }) => {
        if (id === 'expired') {
          return HttpResponse.json({ message: 'This export has expired' }, { status: 404 })
        }
        const percent = Math.min((percents.get(id) ?? -20) + 20, 100)
        percents.set(id, percent)
        if (id.startsWith('photos') && percent >= 60) {
          return HttpResponse.json({ state: 'failed', percent: 60, reason: 'It is over 2 GB.' })
        }
        const state = percent === 0 ? 'queued' : percent < 100 ? 'running' : 'ready'
        return HttpResponse.json({ state, percent })
      }),
    },
  }
}
