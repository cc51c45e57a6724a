import { setupWorker, type SetupWorker } from 'msw/browser'
import { deferred } from '../network/timing'
import { handlers, observeFetch } from './router'

let starting: Promise<SetupWorker> | undefined
let reactivating: Promise<void> | undefined

/**
 * On `beforeunload` MSW stops mocking and unregisters its worker. But a visitor who is asked about
 * unsaved changes may stay, and the next page may load while the worker is half gone.
 */
async function withoutUnloadListener(run: () => Promise<unknown>): Promise<void> {
  // It may be someone else's wrapper already, as it is under Vitest.
  const original: unknown = Reflect.get(window, 'addEventListener')
  const add = window.addEventListener.bind(window)
  const filtered = (...args: Parameters<typeof add>): void => {
    if (args[0] !== 'beforeunload') add(...args)
  }
  Object.assign(window, { addEventListener: filtered })
  try {
    await run()
  } finally {
    Object.assign(window, { addEventListener: original })
  }
}

/** A browser stops an idle worker, and the one that it starts next has forgotten this page. */
async function reactivateWorker(): Promise<void> {
  // Where there is none, MSW patches `fetch` instead.
  const workers = 'serviceWorker' in navigator ? navigator.serviceWorker : undefined
  if (!workers?.controller) return
  const enabled = deferred()
  const listen = ({ data }: MessageEvent<{ type?: string } | null>): void => {
    if (data?.type === 'MOCKING_ENABLED') enabled.resolve()
  }
  workers.addEventListener('message', listen)
  workers.controller.postMessage('MOCK_ACTIVATE')
  await enabled.promise
  workers.removeEventListener('message', listen)
}

async function start(): Promise<SetupWorker> {
  // With no service worker, MSW registers its fetch and WebSocket interceptors under one name, and
  // takes the second for a repeat. A slot that stays empty lets both start.
  if (!('serviceWorker' in navigator)) {
    const slot = { get: () => undefined, set: () => undefined, configurable: true }
    Object.defineProperty(globalThis, Symbol.for('interceptor-source'), slot)
  }
  const worker = setupWorker(...handlers)
  await withoutUnloadListener(() =>
    worker.start({
      quiet: true,
      // Relative, so that the site also works under a sub-path.
      serviceWorker: { url: './mockServiceWorker.js' },
      // Everything under /api/ has a handler, which reports what no backend serves.
      onUnhandledRequest: 'bypass',
    }),
  )
  observeFetch(
    () => (reactivating ??= reactivateWorker().finally(() => (reactivating = undefined))),
  )
  return worker
}

/** MSW's worker, started once, however many stories ask at the same moment. */
export const mswWorker = (): Promise<SetupWorker> => (starting ??= start())

/** Call it before the first request. Calling it again does no harm. */
export async function startMockWorker(): Promise<void> {
  await mswWorker()
}
