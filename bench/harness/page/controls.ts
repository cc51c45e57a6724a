import { measure, pageSettled } from './measure'

/** Keeps the thread busy. A long step of the clock was another process's turn, and is left out. */
function work(ms: number): void {
  for (let worked = 0, last = performance.now(); worked < ms - 0.05;) {
    const now = performance.now()
    if (now - last < 0.45) worked += now - last
    last = now
  }
}

const channel = new MessageChannel()

/** A fifth of the work in each place where a store or React may do its own. */
function plantWork(ms: number): void {
  const fifth = (): void => work(ms / 5)
  fifth()
  queueMicrotask(fifth)
  setTimeout(fifth)
  channel.port1.onmessage = fifth
  channel.port2.postMessage(null)
  requestAnimationFrame(() => queueMicrotask(fifth))
}

/** Measures nothing, and then a known amount of work. Slow checks stand on both sides of each. */
export async function runControls(plantedMs: number): Promise<void> {
  await pageSettled()
  work(plantedMs)
  await measure('nothing', [() => undefined])
  work(plantedMs)
  await measure('planted', [() => plantWork(plantedMs)])
  work(plantedMs)
}

declare global {
  interface Window {
    runControls: typeof runControls
  }
}
