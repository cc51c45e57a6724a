import { expose, transfer } from 'comlink'
import { drawFractal } from './fractal'

const job: typeof drawFractal = async (view, report) => {
  const image = await drawFractal(view, report)
  // The worker no longer needs the pixels, so they are transferred instead of copied.
  return transfer(image, [image.data.buffer])
}

expose(job)
