import { transfer, wrap } from 'comlink'
import { useEffect, useState, type ReactNode } from 'react'
import { drawFractal, type View } from '../fractal/fractal'
import { useFractal } from '../fractal/use-fractal'
import { nextFrame, mount } from './mount'

const VIEW: View = { place: 'Island', detail: 2000 }
const BYTES = 32 * 2 ** 20

function Picture({ image }: { image: ImageData }): ReactNode {
  const paint = (canvas: HTMLCanvasElement | null): void =>
    canvas?.getContext('2d')?.putImageData(image, 0, 0)
  return <canvas ref={paint} width={image.width} height={image.height} />
}

function OnMainThread(): ReactNode {
  const [image, setImage] = useState<ImageData>()
  useEffect(() => void drawFractal(VIEW, () => Promise.resolve()).then(setImage), [])
  return image && <Picture image={image} />
}

function OnWorker(): ReactNode {
  const fractal = useFractal(VIEW)
  if (fractal.status === 'error') return <p role="alert">{fractal.message}</p>
  return fractal.status === 'success' && <Picture image={fractal.data} />
}

/** The longest gap between two timers, from mounting to the picture. It includes the worker's start. */
export async function longestStall(thread: 'worker' | 'main'): Promise<number> {
  await nextFrame()
  let longest = 0
  let last = performance.now()
  mount(thread === 'worker' ? <OnWorker /> : <OnMainThread />)
  do {
    await new Promise((resolve) => setTimeout(resolve))
    const now = performance.now()
    longest = Math.max(longest, now - last)
    last = now
    const failure = document.querySelector('[role="alert"]')
    if (failure) throw new Error(failure.textContent)
  } while (!document.querySelector('canvas'))
  return longest
}

const lengthOf = wrap<(buffer: ArrayBuffer) => number>(
  new Worker(new URL('./length.worker.ts', import.meta.url), { type: 'module' }),
)

/** The time from sending the buffer until the worker confirms its length. */
export async function sendBuffer(how: 'transfer' | 'copy'): Promise<number> {
  const { buffer } = new Uint8Array(BYTES).fill(1)
  const start = performance.now()
  const arrived = await lengthOf(how === 'transfer' ? transfer(buffer, [buffer]) : buffer)
  const took = performance.now() - start
  if (arrived !== BYTES) throw new Error(`Only ${arrived} bytes arrived.`)
  return took
}
