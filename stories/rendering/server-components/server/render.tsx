import type { ReactNode } from 'react'
import { renderToReadableStream } from 'react-server-dom-webpack/server.edge'
import { errorMessage } from '#src/lib/error-message'
import { readText } from '#stories/support/network/read-text'
import { FixedByline, BrokenByline, FixedSave, BrokenSave } from './pitfalls'
import { Recipe } from './recipe'

interface Rendered {
  chunks: string[]
  /** What the server logged. In production, an error's message is never sent. */
  errors: string[]
}

// Where the browser finds each file that starts with 'use client'. A bundler writes this.
const MANIFEST = { 'client.tsx': { id: 'client.tsx', chunks: [] } }

async function render(page: ReactNode, onChunk?: (text: string) => void): Promise<Rendered> {
  const rendered: Rendered = { chunks: [], errors: [] }
  const stream = renderToReadableStream(page, MANIFEST, {
    onError: (error) => void rendered.errors.push(errorMessage(error)),
  })
  await readText(stream, (text) => {
    rendered.chunks.push(text)
    onChunk?.(text)
  })
  return rendered
}

/** The review is held until its fallback has been written, so it comes in the last chunk. */
function renderRecipe(): Promise<Rendered> {
  let release = (): void => undefined
  const reviewReady = new Promise<void>((resolve) => (release = resolve))
  return render(<Recipe reviewReady={reviewReady} />, (text) => {
    if (text.includes('"fallback"')) release()
  })
}

export default {
  recipe: await renderRecipe(),
  'with-function': await render(<BrokenSave />),
  'with-data': await render(<FixedSave />),
  'whole-row': await render(<BrokenByline />),
  'name-only': await render(<FixedByline />),
}
