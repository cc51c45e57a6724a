import type { TimedRequest } from './time-requests'

const LONGEST_PAUSE_MS = 400

/** Maps a time to its position on a timeline, from 0 to 1. Without a time it gives 1, for now. */
export type Scale = (at: number | undefined) => number

/** One scale for all the timelines. It shortens long pauses, which would squash the rest. */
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
