import { setupWorker, type SetupWorker } from 'msw/browser'
import { handlers, observeFetch } from './router'

let starting: Promise<SetupWorker> | undefined

async function start(): Promise<SetupWorker> {
  const worker = setupWorker(...handlers)
  await worker.start({
    quiet: true,
    // Relative, so that the site also works under a sub-path.
    serviceWorker: { url: './mockServiceWorker.js' },
    // Everything under /api/ has a handler, which reports what no backend serves.
    onUnhandledRequest: 'bypass',
  })
  observeFetch()
  return worker
}

/** Starts MSW once, however many stories ask at the same moment. */
export function startMockWorker(): Promise<SetupWorker> {
  return (starting ??= start())
}
