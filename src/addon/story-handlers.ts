import type { RequestHandler } from 'msw'
import type { SetupWorker } from 'msw/browser'
import { ID_HEADER } from '../mocks/inspector'
import { isUsedUp } from '../network/wrap-handler'

/** The handlers that the panel has put in front of the story's. */
export const ownHandlers = new WeakSet<object>()

/** The handlers that match a request, in MSW's order. */
export async function matchingHandlers(
  msw: SetupWorker,
  request: Request,
): Promise<RequestHandler[]> {
  // A network from /mocks reports its requests itself, and `bypass()` asks for no handler.
  const { headers } = request
  if (headers.has(ID_HEADER) || headers.get('accept')?.includes('msw/passthrough')) return []
  const matching: RequestHandler[] = []
  for (const handler of msw.listHandlers()) {
    if (!('isUsed' in handler) || ownHandlers.has(handler) || isUsedUp(handler)) continue
    if (await handler.test({ request })) matching.push(handler)
  }
  return matching
}
