import { useEffect, useState, type ReactNode } from 'react'

const sleep = (ms: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, ms))

let total = 120 // A fake server, which has one more order each time.
const getOrders = (): Promise<number> => sleep(300).then(() => ++total)

export default function App(): ReactNode {
  const [orders, setOrders] = useState<number>()
  const [paused, setPaused] = useState(false)

  useEffect(() => {
    const controller = new AbortController()
    const isStopped = (): boolean => controller.signal.aborted
    async function poll(): Promise<void> {
      while (!isStopped()) {
        const latest = await getOrders()
        if (!isStopped()) setOrders(latest)
        await sleep(1000) // The delay starts after the response.
      }
    }
    if (!paused) void poll()
    return () => controller.abort()
  }, [paused])

  return (
    <button onClick={() => setPaused(!paused)}>
      {orders ?? '…'} orders · {paused ? 'Resume' : 'Pause'}
    </button>
  )
}
