import type { TaskStore } from 'react-pattern-catalog/board'
import { pageSettled } from '../../harness/page/measure'
import { answerAll, enter, labelled, mountBoard } from './board'
import { createServer } from './server'

/** Tracks every timer from now on. Returns a function that counts the pending ones. */
function watchTimers(): () => number {
  const waiting = new Set<number | undefined>()
  const real = window as Pick<Window, 'setTimeout' | 'setInterval' | 'clearTimeout'>
  const [once, repeat, cancel] = [
    real.setTimeout.bind(window),
    real.setInterval.bind(window),
    real.clearTimeout.bind(window),
  ]

  function clear(id?: number): void {
    waiting.delete(id)
    cancel(id)
  }
  function track(id: number): number {
    waiting.add(id)
    return id
  }

  Object.assign(window, {
    setTimeout(run: (...args: unknown[]) => void, ms?: number, ...args: unknown[]) {
      const id = once(() => {
        waiting.delete(id)
        run(...args)
      }, ms)
      return track(id)
    },
    setInterval: (...args: Parameters<Window['setInterval']>) => track(repeat(...args)),
    clearTimeout: clear,
    clearInterval: clear,
    // There is nothing to paint for, and waiting for real frames would take minutes.
    requestAnimationFrame: (run: FrameRequestCallback) => once(() => run(performance.now())),
    cancelAnimationFrame: cancel,
  })
  return () => waiting.size
}

export interface LeakCheck {
  /** Mounts and unmounts a board so many times, and returns what is still running. */
  cycle: (mounts: number) => Promise<{ timers: number; sockets: number }>
}

export function createLeakCheck(store: TaskStore): LeakCheck {
  let timers: (() => number) | undefined
  return {
    async cycle(mounts) {
      timers ??= watchTimers()
      document.body.classList.add('hide-rows')
      let sockets = 0
      for (let mount = 0; mount < mounts; mount++) {
        const server = createServer(20)
        const unmount = mountBoard(store, server, 20)
        await answerAll(server)
        // It unmounts with a save in flight, an undo window open and a search being debounced.
        labelled('Send invoice 1').click()
        labelled('Delete Send invoice 2').click()
        enter('Search tasks', 'i')
        unmount()
        await answerAll(server)
        sockets += server.sockets()
      }
      await pageSettled()
      return { timers: timers(), sockets }
    },
  }
}
