import type { Browser, Page } from 'playwright'

interface TraceEvent {
  name: string
  pid: number
  tid: number
  /** When it began and how long it took, in microseconds. */
  ts: number
  dur?: number
  /** How much of that the thread really ran. Other work on the machine does not add to it. */
  tdur?: number
  args?: { data?: { message?: string } }
}

export type Times = Record<'scriptMs' | 'layoutAndPaintMs', number>

const SCRIPT = /^(FunctionCall|RunMicrotasks|TimerFire|FireAnimationFrame|EventDispatch|M..orGC)$/
const RENDERING = /^(UpdateLayoutTree|Layout|PrePaint|Paint|Layerize|Commit)$/

function kindOf({ name }: TraceEvent): keyof Times | undefined {
  if (SCRIPT.test(name)) return 'scriptMs'
  return RENDERING.test(name) ? 'layoutAndPaintMs' : undefined
}

const endOf = ({ ts, dur = 0 }: TraceEvent): number => ts + dur

/** Adds up the main thread's work between each `start name` and `end name` mark, by name. */
export function readTrace(events: TraceEvent[]): Map<string, Times> {
  const messageOf = (event: TraceEvent): string =>
    (event.name === 'TimeStamp' && event.args?.data?.message) || ''
  const main = events.find((event) => messageOf(event).startsWith('start '))
  const ordered = events
    .filter(({ pid, tid }) => pid === main?.pid && tid === main.tid)
    .sort((a, b) => a.ts - b.ts || endOf(b) - endOf(a))

  const totals = new Map<string, Times>()
  let current: Times | undefined
  let parents: TraceEvent[] = []
  for (const event of ordered) {
    const [mark, name = ''] = messageOf(event).split(' ')
    if (mark === 'start') {
      current = totals.get(name) ?? { scriptMs: 0, layoutAndPaintMs: 0 }
      totals.set(name, current)
    }
    if (mark === 'end') current = undefined

    const kind = kindOf(event)
    if (!current || !kind) continue
    // Events nest, as a layout forced by a script does. Subtract its time from its parent's.
    parents = parents.filter((parent) => endOf(parent) > event.ts)
    const parent = parents.at(-1)
    const parentKind = parent && kindOf(parent)
    const ms = (event.tdur ?? event.dur ?? 0) / 1000
    if (parentKind) current[parentKind] -= ms
    current[kind] += ms
    parents.push(event)
  }
  return totals
}

/** Returns a function that stops the trace and reads it. */
export async function startTracing(
  browser: Browser,
  page: Page,
): Promise<() => Promise<Map<string, Times>>> {
  await browser.startTracing(page, { categories: ['devtools.timeline', 'v8.execute'] })
  return async () => {
    const trace = JSON.parse(String(await browser.stopTracing())) as { traceEvents: TraceEvent[] }
    return readTrace(trace.traceEvents)
  }
}
