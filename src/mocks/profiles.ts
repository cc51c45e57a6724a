import { faults } from '../network/faults'
import type { Conditions } from '../network/pipeline'

export const PROFILES = ['instant', 'realistic', 'slow', 'flaky', 'offline'] as const
export type Profile = (typeof PROFILES)[number]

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
