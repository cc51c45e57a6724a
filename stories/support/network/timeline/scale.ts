import type { TimedRequest } from './time-requests'

const LONGEST_PAUSE_MS = 400

/** From a moment to its place on a timeline, between 0 and 1. Now, which has no time, is 1. */
export type Scale = (at: number | undefined) => number

/** One scale for all the lanes. It shortens long pauses, or a slow visitor would squash the rest. */
export function createScale(requests: TimedRequest[]): Scale {
  const moments = requests
    .flatMap(({ sentAt, appliedAt, endedAt }) => [sentAt, appliedAt, endedAt])
    .filter((at) => at !== undefined)
    .sort((a, b) => a - b)

  const places = new Map<number, number>()
  let place = 0
  for (const [index, at] of moments.entries()) {
    place += Math.min(at - (moments[index - 1] ?? at), LONGEST_PAUSE_MS)
    places.set(at, place)
  }
  const open = requests.some(({ endedAt }) => endedAt === undefined)
  const length = Math.max(place + (open ? LONGEST_PAUSE_MS : 0), LONGEST_PAUSE_MS)
  return (at) => (at === undefined ? 1 : (places.get(at) ?? 0) / length)
}
