import { faults, type Fault } from './faults'

export const PROFILES = ['instant', 'realistic', 'slow', 'flaky', 'offline'] as const
export type Profile = (typeof PROFILES)[number]

/** What a profile does to one request. */
export interface Conditions {
  /** The delay on the way to the server, and again on the way back. */
  oneWayMs: number
  fault?: Fault
}

/** A linear congruential generator: the same seed gives the same sequence. */
export function seededRandom(seed: number): () => number {
  let state = seed
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
    return state / 2 ** 32
  }
}

export function drawConditions(profile: Profile, random: () => number): Conditions {
  switch (profile) {
    case 'instant':
      return { oneWayMs: 0 }
    case 'realistic':
      return { oneWayMs: 150 }
    case 'slow':
      return { oneWayMs: 1000 }
    case 'offline':
      return { oneWayMs: 0, fault: faults.drop() }
    case 'flaky': {
      const oneWayMs = 50 + random() * 700
      const roll = random()
      if (roll < 0.15) return { oneWayMs, fault: faults.drop() }
      if (roll < 0.3) return { oneWayMs, fault: faults.status(503, 'The server is overloaded') }
      return { oneWayMs }
    }
  }
}
