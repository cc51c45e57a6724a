import * as v from 'valibot'
import { OPERATIONS } from '../stores/plan'

/** The median of the rounds, between their first and third quartiles. */
const SpreadSchema = v.object({ low: v.number(), median: v.number(), high: v.number() })
export type Spread = v.InferOutput<typeof SpreadSchema>

const TimingsSchema = v.object({
  /** Main-thread time: script, garbage collection, layout and paint. */
  ms: v.record(v.picklist(OPERATIONS), SpreadSchema),
  heapKb: SpreadSchema,
})
export type Timings = v.InferOutput<typeof TimingsSchema>

const RunSchema = v.object({ rounds: v.number(), stores: v.record(v.string(), TimingsSchema) })
export type Run = v.InferOutput<typeof RunSchema>

const LeaksSchema = v.object({
  heapGrowthKb: v.number(),
  timers: v.number(),
  sockets: v.number(),
  listeners: v.number(),
})
export type Leaks = v.InferOutput<typeof LeaksSchema>

/** All that depends on timing. */
export const SpeedSchema = v.object({
  version: v.literal(3),
  date: v.string(),
  machine: v.string(),
  browser: v.string(),
  /** Of React and each library, as they were when the timings were made. */
  versions: v.record(v.string(), v.string()),
  /** What doing nothing measured, and what 5 ms of planted work did. */
  controls: v.object({ nothingMs: v.number(), plantedMs: v.number() }),
  normal: RunSchema,
  moreUpdates: RunSchema,
  moreRows: RunSchema,
  /** The baseline alone. Every store makes the same DOM. */
  visible: RunSchema,
  leaks: v.record(v.string(), LeaksSchema),
})
export type Speed = v.InferOutput<typeof SpeedSchema>
