import type { ReactNode } from 'react'
import { readText } from '#stories/support/network/read-text'
import * as client from './client'
import { bodyOf } from './mock-stream'

/** Fetches a payload, and resolves to its React tree as soon as the first row has arrived. */
export async function fetchTree(
  url: string,
  signal: AbortSignal,
  onText: (text: string) => void,
): Promise<ReactNode> {
  // React's client asks the bundler for each client component. This replaces webpack's loader.
  const modules: Record<string, unknown> = { 'client.tsx': client }
  Object.assign(globalThis, { __webpack_require__: (id: string) => modules[id] })
  const { createFromReadableStream } = await import('react-server-dom-webpack/client.browser')

  const response = await fetch(url, { signal }).catch(() => {
    throw new Error('The connection to the server failed.')
  })
  // With a real server, this is `response.body`.
  const body = bodyOf(response)
  if (!response.ok || !body) throw new Error(`The server answered with HTTP ${response.status}.`)

  const [forReact, forDisplay] = body.tee()
  // React reports a stream that breaks.
  readText(forDisplay, onText).catch(() => undefined)
  return createFromReadableStream(forReact)
}
