import type { Stage } from '../controls'

/** Moves one request on by one stage. It names the request in a way that holds between runs. */
export interface Step {
  route: string
  /** Which of the route's requests, from 1, in the order sent. */
  nth: number
  stage: Stage
  /** Fails it instead, with the fault at this index of `faults` or `responseFaults`. */
  fault?: number
}

/** Picks the next step. The first on offer moves the oldest request on, with no fault. */
export type Chooser = (offered: [Step, ...Step[]]) => Step

const sameRequest = (a: Step, b: Step): boolean => a.route === b.route && a.nth === b.nth

/** Whether they are the same but for a fault. */
export const sameMove = (a: Step, b: Step): boolean => sameRequest(a, b) && a.stage === b.stage

export const sameStep = (a: Step, b: Step): boolean => sameMove(a, b) && a.fault === b.fault

export function formatStep({ route, nth, stage, fault }: Step): string {
  const name = encodeURIComponent(route).replaceAll("'", '%27')
  const failure = fault === undefined ? '' : `.fault${fault}`
  return `${name}.${nth}.${stage === 'request' ? 'send' : 'respond'}${failure}`
}
