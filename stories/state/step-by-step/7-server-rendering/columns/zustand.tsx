import { createContext, useContext, useState, type ReactNode } from 'react'
import { renderToString } from 'react-dom/server'
import { createStore, useStore, type StoreApi } from 'zustand'

type State = { user: string; loans: string[] }

async function getLoans(user: string) {
  const response = await fetch(`/api/loans?user=${encodeURIComponent(user)}`)
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return (await response.json()) as string[]
}

const StoreContext = createContext<StoreApi<State> | null>(null)

function useAccount<T>(selector: (state: State) => T) {
  const store = useContext(StoreContext)
  if (!store) throw new Error('There is no StoreContext above this component.')
  return useStore(store, selector)
}

function Account() {
  const user = useAccount((state) => state.user)
  const loans = useAccount((state) => state.loans)
  return <p>{`${user} has borrowed ${loans.join(', ')}`}</p>
}

async function handleRequest(user: string) {
  const loans = await getLoans(user)
  // A store for each request, with the data as its initial state.
  const store = createStore<State>()(() => ({ user, loans }))
  return renderToString(
    <StoreContext value={store}>
      <Account />
    </StoreContext>,
  )
}

// Stands in for a server that gets two requests at once.
export default function App(): ReactNode {
  const [pages, setPages] = useState<Record<string, string>>({})

  async function send(user: string) {
    const html = await handleRequest(user).catch((error: unknown) => String(error))
    setPages((pages) => ({ ...pages, [user]: html }))
  }

  const users = ['Ada', 'Ben']
  return (
    <>
      <button onClick={() => void Promise.all(users.map(send))}>Send two requests</button>
      {users.map((user) => (
        <p key={user}>
          {user} gets <output aria-label={`${user}’s page`}>{pages[user] ?? '…'}</output>
        </p>
      ))}
    </>
  )
}
