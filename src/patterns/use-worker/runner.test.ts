import { expose } from 'comlink'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createRunner } from './runner'

test('a worker that fails between jobs is replaced', async () => {
  const createWorker = vi.fn(() => {
    const { port1, port2 } = new MessageChannel()
    expose((input) => input * 2, port2)
    return Object.assign(port1, { terminate: () => port1.close() })
  })
  vi.stubGlobal('ErrorEvent', class extends Event {})
  const runner = createRunner()
  onTestFinished(runner.dispose)
  const { signal } = new AbortController()
  const run = (input) =>
    runner.run({ createWorker, input, signal, startTimeoutMs: 0, onProgress() {} })

  expect([await run(1), await run(2)]).toEqual([2, 4])
  expect(createWorker).toHaveBeenCalledTimes(1)
  createWorker.mock.results[0].value.dispatchEvent(new Event('error'))
  expect(await run(3)).toBe(6)
  expect(createWorker).toHaveBeenCalledTimes(2)
})

function runOnLateWorker(onLostMessage, startTimeoutMs) {
  const { port1, port2 } = new MessageChannel()
  port2.addEventListener('message', () => onLostMessage(port2), { once: true })
  const createWorker = () => Object.assign(port1, { terminate: () => port1.close() })
  const runner = createRunner()
  onTestFinished(runner.dispose)
  const { signal } = new AbortController()
  return runner.run({ createWorker, input: 4, signal, startTimeoutMs, onProgress() {} })
}

test('a worker that awaits something before it calls expose gets the first job, once', async () => {
  const job = vi.fn((input) => input * 2)
  expect(await runOnLateWorker((port) => setImmediate(() => expose(job, port)), 0)).toBe(8)
  expect(job).toHaveBeenCalledTimes(1)
})

test('a worker that never calls expose fails, and says so', () =>
  expect(runOnLateWorker(() => {}, 1)).rejects.toThrow('did not call "expose"'))
