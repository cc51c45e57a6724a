import { useState, type ReactNode } from 'react'
import { useWorker } from 'react-pattern-catalog/patterns/use-worker'

// Vite's glob lets this file build before the worker exists. Once it does, in any bundler, use:
// new Worker(new URL('./primes.worker.ts', import.meta.url), { type: 'module' })
function createWorker(): Worker {
  const [PrimesWorker] = Object.values(
    import.meta.glob<new () => Worker>('./primes.worker.ts', {
      query: '?worker',
      import: 'default',
      eager: true,
    }),
  )
  if (!PrimesWorker) throw new Error('Add primes.worker.ts beside this file.')
  return new PrimesWorker()
}

export default function App(): ReactNode {
  const [limit, setLimit] = useState<number | null>(null)
  const primes = useWorker<number, number>({ createWorker, input: limit })

  return (
    <>
      <p>
        Count the primes below <button onClick={() => setLimit(100_000)}>100,000</button> or{' '}
        <button onClick={() => setLimit(20_000_000)}>20 million</button>
      </p>
      {primes.status === 'running' && <progress aria-label="Counting" value={primes.progress} />}
      <p role="status">
        {primes.status === 'success' && `There are ${primes.data} primes.`}
        {primes.status === 'cancelled' && 'Cancelled.'}
        {primes.status === 'error' && primes.message}
      </p>
      {primes.status !== 'idle' && primes.status !== 'success' && (
        <button onClick={primes.status === 'running' ? primes.cancel : primes.restart}>
          {primes.status === 'running' ? 'Cancel' : 'Try again'}
        </button>
      )}
    </>
  )
}
