import { useState, type ReactNode } from 'react'
import {
  AuthProvider,
  withAuth,
  type WithAuthProps,
} from 'react-pattern-catalog/patterns/with-auth'
import 'react-pattern-catalog/styles.css'

function Shift({ auth }: WithAuthProps): ReactNode {
  const [message, setMessage] = useState('')

  async function endShift(): Promise<void> {
    try {
      // If this gets a 401, withAuth asks for the password again.
      await auth.request('/shift', { method: 'DELETE' })
      setMessage('The shift has ended.')
    } catch (error) {
      setMessage(error instanceof Error ? error.message : String(error))
    }
  }

  return (
    <div>
      <p>Signed in as {auth.user.name}</p>
      <button onClick={() => void endShift()}>End the shift</button>
      <button onClick={auth.signOut}>Sign out</button>
      <p role="status">{message}</p>
    </div>
  )
}

const ManagerShift = withAuth(Shift, { role: 'manager' })

export default function App(): ReactNode {
  return (
    <AuthProvider baseUrl="/api">
      <ManagerShift />
    </AuthProvider>
  )
}
