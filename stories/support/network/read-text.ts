/** Calls `onText` with each piece of a stream as it comes, and resolves at its end. */
export function readText(
  stream: ReadableStream<Uint8Array>,
  onText: (text: string) => void,
): Promise<void> {
  const decoder = new TextDecoder()
  return stream.pipeTo(
    new WritableStream({ write: (bytes) => onText(decoder.decode(bytes, { stream: true })) }),
  )
}
