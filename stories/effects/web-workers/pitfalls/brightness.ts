export type Brightness = (pixels: Uint8Array) => number

export const createBrightnessWorker = (): Worker =>
  new Worker(new URL('./brightness.worker.ts', import.meta.url), { type: 'module' })

export const createPhoto = (): Uint8Array<ArrayBuffer> => new Uint8Array(1_000_000).fill(128)
