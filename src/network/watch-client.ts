import { createCall, endCall, trackFetch, type Call } from './call'

/** A request's body as text, where that can be had without disturbing it. */
export type SentBody = Promise<string> | string | undefined

type Listener = (call: Call, body: SentBody) => void

// Weak, so that a network which nobody closes goes away with its handlers.
const listeners = new Set<WeakRef<Listener>>()
const keptAlive = new WeakMap<() => void, Listener>()

/** Absolute and with no fragment, so that the client's URL and the handler's can be compared. */
export function normalizeUrl(url: string): string {
  const base = 'location' in globalThis ? location.href : undefined
  return URL.canParse(url, base) ? new URL(url, base).href.replace(/#.*/, '') : url
}

function announce(method: string, url: string, body: SentBody): Call {
  const call = createCall(method.toUpperCase(), normalizeUrl(url))
  for (const reference of listeners) {
    const listener = reference.deref()
    if (listener) listener(call, body)
    else listeners.delete(reference)
  }
  return call
}

function bodyOf(request: Request | undefined, init: RequestInit | undefined): SentBody {
  if (typeof init?.body === 'string') return init.body
  if (!request || request.bodyUsed || init?.body) return undefined
  return request
    .clone()
    .text()
    .catch(() => '')
}

let watchedFetch: typeof fetch | undefined

function watchFetch(): void {
  if (globalThis.fetch === watchedFetch) return
  const hasWorker = 'navigator' in globalThis && 'serviceWorker' in navigator
  const wrapper: typeof fetch = new Proxy(globalThis.fetch, {
    apply(original, _, args: Parameters<typeof fetch>) {
      // Someone wrapped this wrapper, and theirs has been wrapped in turn.
      if (wrapper !== watchedFetch || listeners.size === 0) return original(...args)
      const [input, init] = args
      const request = input instanceof Request ? input : undefined
      const url = input instanceof Request ? input.url : String(input)
      const signal = init?.signal ?? request?.signal
      const call = announce(init?.method ?? request?.method ?? 'GET', url, bodyOf(request, init))
      return trackFetch(call, signal, async () => {
        // A worker cannot tell that a request was aborted. After this pause, one that is aborted
        // at once, as StrictMode's first is, never gets there.
        if (signal && hasWorker) await Promise.resolve()
        if (!signal?.aborted) call.update({ sent: true })
        return original(...args)
      })
    },
  })
  globalThis.fetch = watchedFetch = wrapper
}

const watchedPrototypes = new WeakSet<XMLHttpRequest>()

function watchXhr(prototype: XMLHttpRequest): void {
  if (watchedPrototypes.has(prototype)) return
  watchedPrototypes.add(prototype)
  const opened = new WeakMap<XMLHttpRequest, { method: string; url: string }>()

  /* eslint-disable @typescript-eslint/unbound-method -- each proxy passes `this` on */
  prototype.open = new Proxy(prototype.open, {
    apply(open, xhr: XMLHttpRequest, args: [string, string | URL]) {
      Reflect.apply(open, xhr, args)
      opened.set(xhr, { method: args[0], url: String(args[1]) })
    },
  })
  prototype.send = new Proxy(prototype.send, {
    apply(send, xhr: XMLHttpRequest, args: [unknown?]) {
      Reflect.apply(send, xhr, args)
      const target = opened.get(xhr)
      // A synchronous request is over by now.
      if (!target || xhr.readyState === xhr.DONE) return
      const [body] = args
      const call = announce(target.method, target.url, typeof body === 'string' ? body : undefined)
      call.update({ sent: true })
      xhr.addEventListener('load', () => endCall(call, 'answered', xhr.status))
      xhr.addEventListener('error', () => endCall(call, 'dropped'))
      xhr.addEventListener('loadend', () => endCall(call, 'aborted'))
    },
  })
  /* eslint-enable @typescript-eslint/unbound-method */
}

/**
 * Reports each `fetch` and `XMLHttpRequest` as it is sent. A handler alone cannot know that a
 * request is on its way to a service worker, was aborted, or has had its response read. Reports
 * go on for as long as the returned function is kept and not called.
 */
export function watchClient(listener: Listener): () => void {
  watchFetch()
  if ('XMLHttpRequest' in globalThis) watchXhr(XMLHttpRequest.prototype)
  const reference = new WeakRef(listener)
  listeners.add(reference)
  const stop = (): void => void listeners.delete(reference)
  keptAlive.set(stop, listener)
  return stop
}
