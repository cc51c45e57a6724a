import { useEffect, useState, type ReactNode } from 'react'

export default function App(): ReactNode {
  const [running, setRunning] = useState(false)
  const [seconds, setSeconds] = useState(0)

  useEffect(() => {
    if (!running) return
    const timer = setInterval(() => setSeconds((s) => s + 1), 1000)
    // The cleanup. Delete it, and Stop no longer stops.
    return () => clearInterval(timer)
  }, [running])

  return (
    <button onClick={() => setRunning(!running)}>
      {running ? 'Stop' : 'Start'} at {seconds} s
    </button>
  )
}
