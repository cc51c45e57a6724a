import { expose } from 'comlink'

expose((pixels: Uint8Array) => pixels.reduce((sum, value) => sum + value, 0) / pixels.length)
