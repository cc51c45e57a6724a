import { expose } from 'comlink'
import type { WorkerJob } from 'react-pattern-catalog/patterns/use-worker'

// The worker's name says how it misbehaves, and is also the name of a lock.
const [fault] = self.name.split(' ')

if (fault === 'crashes') throw new Error('A module that it needs is broken.')

const job: WorkerJob<unknown, void> = async (_, report) => {
  if (fault === 'throws') throw new RangeError('There is not enough memory for this picture.')
  // The browser releases a lock when its holder dies, which lets a test see that happen.
  await navigator.locks.request(self.name, async () => {
    await report(0.4)
    if (fault === 'hangs') await new Promise(() => undefined)
    for (;;);
  })
}

expose(job)
