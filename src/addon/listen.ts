import type { SetupWorker } from 'msw/browser'
import type { Rows } from './rows'
import { matchingHandlers } from './story-handlers'

/** Lists requests from MSW's events, so none of them waits for it. Returns a function to stop. */
export function listen(msw: SetupWorker, rows: Rows, isListening: () => boolean): () => void {
  const rowIds = new Map<string, Promise<number | undefined>>()

  async function add(request: Request): Promise<number | undefined> {
    const startMs = performance.now()
    if ((await matchingHandlers(msw, request)).length === 0) return undefined
    const id = rows.add(request.method, request.url, startMs)
    rows.update(id, { body: await request.text() })
    return id
  }

  function onRequest({ request, requestId }: { request: Request; requestId: string }): void {
    if (!isListening()) return
    // If a handler's predicate throws, MSW reports that itself.
    rowIds.set(
      requestId,
      add(request.clone()).catch(() => undefined),
    )
  }

  function onResponse({ response, requestId }: { response: Response; requestId: string }): void {
    const { type, status } = response
    void rowIds.get(requestId)?.then((id) => {
      if (id === undefined) return
      rows.update(id, type === 'error' ? { outcome: 'dropped' } : { outcome: 'answered', status })
    })
    rowIds.delete(requestId)
  }

  msw.events.on('request:start', onRequest)
  msw.events.on('response:mocked', onResponse)
  msw.events.on('response:bypass', onResponse)
  return () => {
    msw.events.removeListener('request:start', onRequest)
    msw.events.removeListener('response:mocked', onResponse)
    msw.events.removeListener('response:bypass', onResponse)
  }
}
