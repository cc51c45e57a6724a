import * as v from 'valibot'

export interface Api {
  /** Resolves with the member's place in the queue. */
  reserve: () => Promise<number>
}

export const api: Api = {
  async reserve() {
    const response = await fetch('/api/reservations', { method: 'POST' })
    if (!response.ok) throw new Error(`HTTP ${response.status}`)
    return v.parse(v.object({ place: v.number() }), await response.json()).place
  },
}
