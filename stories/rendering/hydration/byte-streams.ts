/**
 * React's server renderer makes a byte stream, which WebKit cannot construct. An ordinary stream
 * has all that React uses, so it stands in while `render` runs. A real server needs none of this.
 */
export async function withByteStreams<Result>(render: () => Promise<Result>): Promise<Result> {
  if ('ReadableByteStreamController' in globalThis) return render()
  const Native = ReadableStream
  globalThis.ReadableStream = new Proxy(Native, {
    construct: (_, [source, strategy]: [UnderlyingSource?, QueuingStrategy?]) =>
      new Native({ ...source, type: undefined }, strategy),
  })
  try {
    return await render()
  } finally {
    globalThis.ReadableStream = Native
  }
}
