import type { ReactElement } from 'react'
import { pageIdle, type Network } from 'react-pattern-catalog/mocks'
import type { Library } from '../backend'
import { createTrace, type Log, type Trace } from '../trace/trace'
import { runFile, type ColumnFile } from './run-file'
import { createSharedStorage, type SharedStorage } from './storage'

/** One column's file, running with a server, a storage and a trace of its own. */
export interface Sandbox {
  network: Network<Library>
  storage: SharedStorage
  trace: Trace
  /** What each browser tab shows. They change only with a reload. */
  apps: () => ReactElement[]
  subscribe: (listener: () => void) => () => void
  /** Runs the file again. The server and the storage keep their data. */
  reload: () => void
  close: () => void
}

interface Tab {
  app: ReactElement
  close: () => void
}

async function sendAndLog(request: Request, apiUrl: string, log: Log): Promise<Response> {
  const name = `${request.method} ${request.url.replace(apiUrl, '')}`
  log('request', name)
  try {
    const response = await fetch(request)
    log('request', `${name} → ${response.status}`)
    return response
  } catch (error) {
    log('request', `${name} → ${request.signal.aborted ? 'aborted' : 'failed'}`)
    throw error
  }
}

export function createSandbox(file: ColumnFile, network: Network<Library>, tabCount = 1): Sandbox {
  const trace = createTrace()
  const storage = createSharedStorage()
  const listeners = new Set<() => void>()
  const apiUrl = network.url

  function openTab(prefix: string): Tab {
    const cleanups: (() => void)[] = []
    let isOpen = true
    const log: Log = (kind, text) => {
      if (isOpen) trace.log(kind, prefix + text)
    }
    // A page that has gone sends nothing more, although its timers still fire here.
    const send = (request: Request): Promise<Response> =>
      isOpen ? sendAndLog(request, apiUrl, log) : new Promise(() => undefined)
    const fetch = (path: string, init?: RequestInit): Promise<Response> =>
      send(new Request(path.replace('/api', apiUrl), init))
    const window = new EventTarget()
    const { localStorage, close } = storage.open(window, log)
    const onClose = (cleanup: () => void): void => void cleanups.push(cleanup)

    return {
      app: runFile(file, { fetch, localStorage, window }, { log, apiUrl, send, onClose }),
      close() {
        isOpen = false
        close()
        // A cache starts timers when its components unmount, so that must happen first.
        void pageIdle().then(() => cleanups.forEach((cleanup) => cleanup()))
      },
    }
  }

  const openTabs = (): Tab[] =>
    Array.from({ length: tabCount }, (_, at) => openTab(tabCount > 1 ? `tab ${at + 1}: ` : ''))
  const close = (): void => tabs.forEach((tab) => tab.close())

  let tabs = openTabs()
  let apps = tabs.map(({ app }) => app)

  return {
    network,
    storage,
    trace,
    close,
    apps: () => apps,
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    reload() {
      close()
      trace.restart('reload')
      tabs = openTabs()
      apps = tabs.map(({ app }) => app)
      for (const listener of listeners) listener()
    },
  }
}
