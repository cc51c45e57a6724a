import { createContext, use } from 'react'

export type Announce = (message: string) => void

export const AnnounceContext = createContext<Announce>(() => undefined)

export const useAnnounce = (): Announce => use(AnnounceContext)
