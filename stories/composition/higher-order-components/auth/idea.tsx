import { createContext, use, useState } from 'react'
import type { ComponentType, ReactNode } from 'react'

const UserContext = createContext<string | null>(null)

// Without a user, the component never mounts.
function withAuth(Component: ComponentType<{ user: string }>) {
  return function WithAuth(): ReactNode {
    const user = use(UserContext)
    return user ? <Component user={user} /> : <p>Please sign in.</p>
  }
}

const Inbox = withAuth(({ user }) => <p>Welcome back, {user}.</p>)

export default function App(): ReactNode {
  const [user, setUser] = useState<string | null>(null)
  return (
    <UserContext value={user}>
      <Inbox />
      <button onClick={() => setUser(user ? null : 'Noor')}>
        {user ? 'Sign out' : 'Sign in'}
      </button>
    </UserContext>
  )
}
