import { useWorker, type WorkerState } from 'react-pattern-catalog/patterns/use-worker'
import type { View } from './fractal'

// A bundler finds a worker by this exact syntax, so the URL cannot come from a variable.
export const createFractalWorker = (): Worker =>
  new Worker(new URL('./fractal.worker.ts', import.meta.url), { type: 'module' })

export function useFractal(
  view: View | null,
  createWorker = createFractalWorker,
): WorkerState<ImageData> {
  return useWorker({ createWorker, input: view, cacheSize: 3 })
}
