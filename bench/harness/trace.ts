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

export const totalMs = (times: Times): number => times.scriptMs + times.layoutAndPaintMs

const markOf = ({ name, args }: TraceEvent): string =>
  (name === 'TimeStamp' && args?.data?.message) || ''

/** The main thread's work and marks, in order. Each group is an event and those nested in it. */
function groupEvents(events: TraceEvent[]): TraceEvent[][] {
  const main = events.find((event) => markOf(event).startsWith('start '))
  const ordered = events
    .filter(({ pid, tid }) => pid === main?.pid && tid === main.tid)
    .filter((event) => kindOf(event) ?? markOf(event))
    .sort((a, b) => a.ts - b.ts || endOf(b) - endOf(a))

  const groups: TraceEvent[][] = []
  for (const event of ordered) {
    const group = groups.at(-1)
    if (group?.[0] && event.ts < endOf(group[0])) group.push(event)
    else groups.push([event])
  }
  return groups
}

function addGroup(times: Times, group: TraceEvent[]): void {
  let parents: TraceEvent[] = []
  for (const event of group) {
    // Events nest, as a layout forced by a script does. Subtract its time from its parent's.
    parents = parents.filter((parent) => endOf(parent) > event.ts)
    const parent = parents.at(-1)
    const [kind, parentKind] = [kindOf(event), parent && kindOf(parent)]
    const ms = (event.tdur ?? event.dur ?? 0) / 1000
    if (parentKind) times[parentKind] -= ms
    if (kind) times[kind] += ms
    parents.push(event)
  }
}

/**
 * Adds up the main thread's work between each `start name` and `end name` mark, by name. An event
 * with a mark inside it is the harness's own waiting or checking, and is left out whole.
 */
export function readTrace(events: TraceEvent[]): Map<string, Times> {
  const totals = new Map<string, Times>()
  let current: Times | undefined
  for (const group of groupEvents(events)) {
    const marks = group.map(markOf).filter((mark) => /^(start |end |harness$)/.test(mark))
    if (current && marks.length === 0) addGroup(current, group)
    for (const [mark, name = ''] of marks.map((each) => each.split(' '))) {
      if (mark === 'end') current = undefined
      if (mark !== 'start') continue
      current = totals.get(name) ?? { scriptMs: 0, layoutAndPaintMs: 0 }
      totals.set(name, current)
    }
  }
  return totals
}

/** Returns a function that stops the trace, and gives a way to look its times up by name. */
export async function startTracing(
  browser: Browser,
  page: Page,
): Promise<() => Promise<(name: string) => Times>> {
  await browser.startTracing(page, { categories: ['devtools.timeline', 'v8.execute'] })
  return async () => {
    const trace = JSON.parse(String(await browser.stopTracing())) as { traceEvents: TraceEvent[] }
    const totals = readTrace(trace.traceEvents)
    return (name) => {
      const times = totals.get(name)
      if (!times) throw new Error(`The trace has no marks for "${name}".`)
      return times
    }
  }
}
