import { transfer, wrap } from 'comlink'
import { OnMainThread, OnWorker } from '../../stories/effects/web-workers/pitfalls/main-thread'
import { nextFrame, show } from './stage'

const DETAIL = 2000
const BYTES = 32 * 2 ** 20

/** The longest gap between two timers, from the click to the picture. It includes the worker's start. */
export async function longestStall(thread: 'worker' | 'main'): Promise<number> {
  show(thread === 'worker' ? <OnWorker detail={DETAIL} /> : <OnMainThread detail={DETAIL} />)
  await nextFrame()
  let longest = 0
  let last = performance.now()
  document.querySelector('button')?.click()
  do {
    await new Promise((resolve) => setTimeout(resolve))
    const now = performance.now()
    longest = Math.max(longest, now - last)
    last = now
    const failure = document.querySelector('[role="alert"]')
    if (failure) throw new Error(failure.textContent)
  } while (!document.querySelector('canvas'))
  return longest
}

const lengthOf = wrap<(buffer: ArrayBuffer) => number>(
  new Worker(new URL('./length.worker.ts', import.meta.url), { type: 'module' }),
)

/** From sending the buffer to hearing that all of it has arrived. */
export async function handOver(how: 'transfer' | 'copy'): Promise<number> {
  const { buffer } = new Uint8Array(BYTES).fill(1)
  const start = performance.now()
  const arrived = await lengthOf(how === 'transfer' ? transfer(buffer, [buffer]) : buffer)
  const took = performance.now() - start
  if (arrived !== BYTES) throw new Error(`Only ${arrived} bytes arrived.`)
  return took
}
