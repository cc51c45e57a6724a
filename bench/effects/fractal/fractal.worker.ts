import { expose, transfer } from 'comlink'
import { drawFractal } from './fractal'

const job: typeof drawFractal = async (view, report) => {
  const image = await drawFractal(view, report)
  // The worker has no more use for the pixels, so they move instead of being copied.
  return transfer(image, [image.data.buffer])
}

expose(job)
