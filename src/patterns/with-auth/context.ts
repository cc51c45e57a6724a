import { createContext } from 'react'
import type { AuthLabels } from './labels'
import type { Session } from './session'
import type { SessionStore } from './session-store'

interface AuthContextValue {
  session: Session
  store: SessionStore
  labels: AuthLabels
}

export const AuthContext = createContext<AuthContextValue | null>(null)
