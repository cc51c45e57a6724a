import type { RequestHandler } from 'msw'

export type RunArgs = Parameters<RequestHandler['run']>[0]
export type RunResult = Awaited<ReturnType<RequestHandler['run']>>

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

/** `handler.test` does not know that a `{ once: true }` handler has been used. */
export function isUsedUp(handler: RequestHandler): boolean {
  const options: unknown = Reflect.get(handler, 'options')
  return handler.isUsed && isObject(options) && 'once' in options && options.once === true
}

/** The same handler with another `run`, so that MSW can still list, log and restore it. */
export function wrapHandler(
  name: string,
  handler: RequestHandler,
  run: (args: RunArgs) => Promise<RunResult>,
): RequestHandler {
  const given: unknown = handler
  if (!(isObject(given) && 'isUsed' in given)) {
    throw new TypeError(`The route "${name}" must be one handler from MSW's http or graphql.`)
  }
  return new Proxy(handler, {
    get: (target, key): unknown => (key === 'run' ? run : Reflect.get(target, key)),
  })
}
