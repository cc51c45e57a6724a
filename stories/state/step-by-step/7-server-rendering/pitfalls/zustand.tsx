import { useState, type ReactNode } from 'react'
import { renderToString } from 'react-dom/server'
import { create } from 'zustand'

type State = { user: string; loans: string[] }

async function getLoans(user: string) {
  const response = await fetch(`/api/loans?user=${encodeURIComponent(user)}`)
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return (await response.json()) as string[]
}

// One store for every request.
const useStore = create<State>()(() => ({ user: '', loans: [] }))

function Account() {
  // On a server the hook gives only the initial state, which tempts people to do this.
  const { user, loans } = useStore.getState()
  return <p>{`${user} has borrowed ${loans.join(', ')}`}</p>
}

async function handleRequest(user: string) {
  useStore.setState({ user })
  useStore.setState({ loans: await getLoans(user) })
  return renderToString(<Account />)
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
