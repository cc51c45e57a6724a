import { expose } from 'comlink'

expose((buffer: ArrayBuffer) => buffer.byteLength)
