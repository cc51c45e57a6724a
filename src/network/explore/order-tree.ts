import { seededRandom } from '../seeded-random'
import { formatStep, type Chooser, type Step } from './steps'

/** A point that some run has come to, by the steps on the path from the root. */
interface Point {
  /** What could happen next. Empty where the test ends. */
  offered?: string[]
  next: Map<string, Point>
  /** Whether every order through here has been run. */
  done: boolean
}

export interface OrderTree {
  exhausted: () => boolean
  /** Leads a run along an order that is new. Call `finish` when it has passed. */
  nextOrder: () => { choose: Chooser; finish: () => void }
}

export function notDeterministic(evidence: string, cause?: unknown): Error {
  return new Error(
    `The test is not deterministic: ${evidence}\n` +
      'Each run must start afresh. Unmount in `cleanup`, make the server’s data in `routes` and ' +
      'any cache or store in `test`, and depend on neither chance nor the time.',
    { cause },
  )
}

const newPoint = (): Point => ({ next: new Map(), done: false })

/**
 * The number of orders is not known beforehand, since responses set off requests. So after a first
 * run in the order sent, each run takes random steps that still lead somewhere new. That covers a
 * small tree completely, and spreads over a large one.
 */
export function createOrderTree(seed: number): OrderTree {
  const root = newPoint()
  const random = seededRandom(seed)

  function nextOrder(): ReturnType<OrderTree['nextOrder']> {
    const isFirst = !root.offered
    const path = [root]
    const taken: string[] = []
    let point = root

    function arrive(steps: Step[]): void {
      const offered = steps.map(formatStep)
      point.offered ??= offered
      if (point.offered.join() === offered.join()) return
      const list = (names: string[]): string => names.join(' or ') || 'nothing'
      throw notDeterministic(
        `${taken.length > 0 ? `after ${taken.join(', ')}` : 'at the start'}, one run could do ` +
          `${list(point.offered)}, and another ${list(offered)}.`,
      )
    }

    return {
      choose(offered) {
        arrive(offered)
        const open = offered.filter((step) => !point.next.get(formatStep(step))?.done)
        const step = open[isFirst ? 0 : Math.floor(random() * open.length)] ?? offered[0]
        const name = formatStep(step)
        const next = point.next.get(name) ?? newPoint()
        point.next.set(name, next)
        point = next
        path.push(next)
        taken.push(name)
        return step
      },
      finish() {
        arrive([])
        for (const each of path.toReversed()) {
          each.done = (each.offered ?? []).every((name) => each.next.get(name)?.done)
        }
      },
    }
  }

  return { exhausted: () => root.done, nextOrder }
}
