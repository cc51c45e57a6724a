import { getResponse, http, passthrough, type RequestHandler } from 'msw'
import type { SetupWorker } from 'msw/browser'
import { createActivity } from '../network/activity'
import { createControlledNetwork } from '../network/control-network'
import type { Inspect } from '../network/pipeline'
import { matchingHandlers, ownHandlers } from './story-handlers'

/** Puts a controlled network in front of the story's handlers. Returns a function to stop. */
export function intercept(msw: SetupWorker, inspect: Inspect): () => void {
  // Chosen on arrival. After a hold the handlers may be gone, and it would go to the real server.
  const chosen = new WeakMap<Request, RequestHandler[]>()
  const story = http.all(
    async ({ request }) => {
      const handlers = chosen.get(request) ?? (await matchingHandlers(msw, request))
      chosen.set(request, handlers)
      return handlers.length > 0
    },
    // With no response, MSW would run the same handlers again.
    async ({ request }) => (await getResponse(chosen.get(request) ?? [], request)) ?? passthrough(),
  )
  const { network } = createControlledNetwork({ story }, { inspect }, createActivity())
  for (const handler of network.handlers) ownHandlers.add(handler)

  // The latest handlers come first, so ours are added again after any that the story adds.
  const original = { use: msw.use.bind(msw), resetHandlers: msw.resetHandlers.bind(msw) }
  for (const method of ['use', 'resetHandlers'] as const) {
    msw[method] = (...handlers) => {
      original[method](...handlers)
      original.use(...network.handlers)
    }
  }
  original.use(...network.handlers)

  return () => {
    Object.assign(msw, original)
    network.close()
  }
}
