import { useEffect, useState, type ReactNode } from 'react'

// The worker's code, which normally has a file of its own.
const code = `const fib = (n) => (n < 2 ? n : fib(n - 1) + fib(n - 2))
  onmessage = ({ data: n }) => postMessage([n, fib(n)])`
const url = URL.createObjectURL(new Blob([code]))

export default function App(): ReactNode {
  const [n, setN] = useState(20)
  const [[solved, value], setResult] = useState<number[]>([])

  useEffect(() => {
    const worker = new Worker(url)
    worker.onmessage = ({ data }: MessageEvent<number[]>) => setResult(data)
    worker.postMessage(n)
    return () => worker.terminate()
  }, [n])

  return (
    <>
      <button onClick={() => setN(20)}>Quick job</button>
      <button onClick={() => setN(42)}>Slow job</button>
      <p>{solved === n ? `fib(${n}) = ${value}` : 'Working…'}</p>
      <input aria-label="Notes" placeholder="You can still type" />
    </>
  )
}
