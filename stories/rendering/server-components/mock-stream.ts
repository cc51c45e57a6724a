// WebKit cannot transfer a stream to a service worker, so MSW waits there for the whole body.
// These two hand it over inside the page instead. A real server needs neither.
import { HttpResponse } from 'msw'

type Body = ReadableStream<Uint8Array>

const HEADER = 'X-Mock-Stream'
const bodies: Body[] = []

function canTransferStreams(): boolean {
  const stream = new ReadableStream()
  try {
    structuredClone(stream, { transfer: [stream] })
    return true
  } catch {
    return false
  }
}

export function streamResponse(body: Body, headers: Record<string, string>): Response {
  if (canTransferStreams()) return new HttpResponse(body, { headers })
  const index = bodies.push(body) - 1
  return new HttpResponse(null, { headers: { ...headers, [HEADER]: String(index) } })
}

/** `response.body`, also for a `streamResponse`. */
export function bodyOf(response: Response): Body | null {
  const index = response.headers.get(HEADER)
  return index === null ? response.body : (bodies[Number(index)] ?? null)
}
