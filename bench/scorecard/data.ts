import * as v from 'valibot'
import counts from './data/counts.json'
import speed from './data/speed.json'
import { CountsSchema } from './schema'
import { SpeedSchema } from './speed-schema'
import type { Data } from './table'

/** Written by `npm run scorecard`. */
export const DATA: Data = {
  counts: v.parse(CountsSchema, counts),
  speed: v.parse(SpeedSchema, speed),
}
