// The package has no types. These are the parts that the demo uses.

declare module 'react-server-dom-webpack/server.edge' {
  export function renderToReadableStream(
    model: import('react').ReactNode,
    manifest: Record<string, { id: string; chunks: string[] }>,
    options: { onError: (error: unknown) => void },
  ): ReadableStream<Uint8Array>
}

declare module 'react-server-dom-webpack/client.browser' {
  export function createFromReadableStream(
    stream: ReadableStream<Uint8Array>,
  ): PromiseLike<import('react').ReactNode>
}
