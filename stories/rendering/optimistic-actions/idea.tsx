import { useOptimistic, useState, type ReactNode } from 'react'

// A fake server, which takes a second and allows only two likes.
const save = (likes: number): Promise<number> =>
  new Promise((resolve) => setTimeout(resolve, 1000, Math.min(likes, 2)))

export default function App(): ReactNode {
  const [saved, setSaved] = useState(0)
  const [shown, setShown] = useOptimistic(saved)

  async function like(): Promise<void> {
    setShown(shown + 1) // Lasts only until this action ends.
    setSaved(await save(shown + 1))
  }

  return (
    <form action={like}>
      <button>Like ({shown})</button>
      <p>Saved on the server: {saved}</p>
    </form>
  )
}
