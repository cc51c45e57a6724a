import { expose } from 'comlink'
import type { WorkerJob } from 'react-pattern-catalog/patterns/use-worker'

// The worker's name says how it fails, and is also the name of a lock.
const [failure] = self.name.split(' ')

if (failure === 'crashes') throw new Error('A module that it needs is broken.')

const job: WorkerJob<unknown, void> = async (_, report) => {
  if (failure === 'throws') throw new RangeError('There is not enough memory for this picture.')
  // The browser releases a lock when its worker is terminated, which lets a test see that happen.
  await navigator.locks.request(self.name, async () => {
    await report(0.4)
    if (failure === 'hangs') await new Promise(() => undefined)
    for (;;);
  })
}

expose(job)
