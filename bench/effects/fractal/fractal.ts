import type { WorkerJob } from 'react-pattern-catalog/patterns/use-worker'

const PLACES = {
  'Whole set': { x: -0.65, y: 0, span: 3.6 },
  Seahorses: { x: -0.7463, y: 0.1102, span: 0.014 },
  Elephants: { x: 0.2855, y: 0.0115, span: 0.022 },
  Island: { x: -1.7635, y: 0, span: 0.075 },
}

export interface View {
  place: keyof typeof PLACES
  /** The maximum number of iterations per pixel. */
  detail: number
}

export const WIDTH = 800
export const HEIGHT = 500
const ROWS_PER_REPORT = 20

function shade(x: number, y: number, detail: number): [number, number, number] {
  let [re, im] = [0, 0]
  for (let step = 0; step < detail; step++) {
    const next = re * re - im * im + x
    im = 2 * re * im + y
    re = next
    const size = re * re + im * im
    if (size > 256) {
      const turn = Math.sqrt(Math.max(step + 2 - Math.log2(Math.log2(size)), 0)) * 0.55
      const wave = (offset: number): number => (1 - Math.cos(turn + offset)) / 2
      return [20 + 235 * wave(-0.9) ** 1.5, 22 + 205 * wave(-0.6) ** 1.3, 70 + 185 * wave(0.2)]
    }
  }
  return [14, 16, 20]
}

/** Draws a part of the Mandelbrot set. It runs on either thread. */
export const drawFractal: WorkerJob<View, ImageData> = async ({ place, detail }, report) => {
  const { x, y, span } = PLACES[place]
  const scale = span / WIDTH
  const image = new ImageData(WIDTH, HEIGHT)
  for (let row = 0; row < HEIGHT; row++) {
    if (row % ROWS_PER_REPORT === 0) await report(row / HEIGHT)
    for (let column = 0; column < WIDTH; column++) {
      const colour = shade(x + (column - WIDTH / 2) * scale, y + (row - HEIGHT / 2) * scale, detail)
      const at = (row * WIDTH + column) * 4
      image.data.set(colour, at)
      image.data[at + 3] = 255
    }
  }
  return image
}
