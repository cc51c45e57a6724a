import type { Call } from '../call'
import type { Rule, Stage } from '../controls'
import type { Fault } from '../faults'
import type { LoggedRequest } from '../request-log'
import { deferred } from '../timing'
import type { Step } from './steps'

/** A request that is waiting, with the step that would move it on. */
export interface Waiting {
  step: Step
  request: LoggedRequest
  /** Rises in the order that requests were sent. */
  order: number
  decide: (fault?: Fault) => void
}

export interface Queue {
  gate: Rule
  /** Oldest first. */
  waiting: () => Waiting[]
  /** Lets later requests straight through. */
  open: () => void
}

/** Stops every request at both stages. */
export function createQueue(): Queue {
  const held = new Map<Call, Omit<Waiting, 'step' | 'order'> & { stage: Stage }>()
  const names = new Map<Call, Pick<Step, 'route' | 'nth'>>()
  let isOpen = false

  const stopAt = (stage: Stage) => (request: LoggedRequest, call: Call) => {
    const decision = deferred<Fault | undefined>()
    function decide(fault?: Fault): void {
      held.delete(call)
      decision.resolve(fault)
    }
    held.set(call, { request, stage, decide })
    if (isOpen) decide()
    return decision.promise
  }

  // Named only now, and not on arrival: a service worker may hand requests over in any order.
  function nameOf(call: Call, route = ''): Pick<Step, 'route' | 'nth'> {
    const earlier = [...names.values()].filter((name) => name.route === route)
    const name = names.get(call) ?? { route, nth: earlier.length + 1 }
    names.set(call, name)
    return name
  }

  // An abort does not call back a write that has left, so that can still reach the server.
  const matters = (call: Call, stage: Stage): boolean =>
    call.state.outcome !== 'aborted' ||
    (stage === 'request' && call.method !== 'GET' && call.method !== 'HEAD')

  return {
    gate: { request: stopAt('request'), reply: stopAt('reply') },
    waiting: () =>
      [...held]
        .filter(([call, { stage }]) => matters(call, stage))
        .sort(([a], [b]) => a.order - b.order)
        .map(([call, { request, stage, decide }]) => ({
          step: { ...nameOf(call, request.route), stage },
          request,
          order: call.order,
          decide,
        })),
    open() {
      isOpen = true
    },
  }
}
