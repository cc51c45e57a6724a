import { createStore, type StoreApi } from 'zustand'
import type { Api } from './api'
import type { State } from './reducer'

interface ReservationStore {
  reservation: State
  reserve: () => Promise<void>
}

export function createZustandStore(api: Api): StoreApi<ReservationStore> {
  return createStore<ReservationStore>()((set, get) => ({
    reservation: { status: 'idle' },
    async reserve() {
      if (get().reservation.status === 'saving') return
      set({ reservation: { status: 'saving' } })
      try {
        set({ reservation: { status: 'reserved', place: await api.reserve() } })
      } catch {
        set({ reservation: { status: 'failed' } })
      }
    },
  }))
}
