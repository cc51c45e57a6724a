import { http } from 'msw'
import type { Backend } from 'react-pattern-catalog/mocks'
import { streamResponse } from './mock-stream'
import pages from './server/render.tsx?react-server'

export type PageName = keyof typeof pages

export interface FlightBackend extends Backend<'page'> {
  /** Sends the last chunk of every requested recipe, and closes its stream. */
  sendTheRest: () => void
  errors: (name: PageName) => string[]
}

/** Streams the payloads that React's server renderer wrote during the build. */
export function createFlightBackend(): FlightBackend {
  const held: (() => void)[] = []

  function stream(name: PageName): ReadableStream<Uint8Array> {
    const chunks = pages[name].chunks.map((text) => new TextEncoder().encode(text))
    const rest = name === 'recipe' ? chunks.splice(-1) : []
    return new ReadableStream({
      async start(controller) {
        for (const chunk of chunks) controller.enqueue(chunk)
        if (rest.length > 0) await new Promise<void>((resolve) => held.push(resolve))
        for (const chunk of rest) controller.enqueue(chunk)
        controller.close()
      },
    })
  }

  return {
    sendTheRest: () => held.splice(0).forEach((release) => release()),
    errors: (name) => pages[name].errors,
    routes: {
      page: http.get<{ name: PageName }>('/pages/:name', ({ params }) =>
        streamResponse(stream(params.name), { 'Content-Type': 'text/x-component' }),
      ),
    },
  }
}
