import * as v from 'valibot'

// What `bench/` writes and the scorecard reads.

export const OPERATIONS = ['load', 'toggle', 'filter', 'burst'] as const
export type Operation = (typeof OPERATIONS)[number]

/** How many tasks a round toggles. The figure is for one of them. */
export const TOGGLES = 5
/** How many rounds each page runs unmeasured, at the smaller size. */
export const WARM_UPS = 2
export const BURST = 500
export const MOUNTS = 200
/** How many rows are on the board while its renders are counted. */
export const WORK_ROWS = 100

const byId = <Schema extends v.GenericSchema>(schema: Schema) => v.record(v.string(), schema)

const Rendered = v.object({ components: v.number(), rows: v.number() })
const RendersSchema = v.object({ edit: Rendered, keystroke: Rendered, live: Rendered })
export type Renders = v.InferOutput<typeof RendersSchema>

const RequestsSchema = v.object({ queries: v.number(), mutations: v.number() })
export type Requests = v.InferOutput<typeof RequestsSchema>

const CostSchema = v.object({
  packages: byId(v.string()),
  bytes: v.object({ library: v.number(), store: v.number() }),
  lines: v.object({ own: v.number(), shared: v.number() }),
  concerns: byId(v.object({ lines: v.number(), supplied: v.array(v.string()) })),
})
export type Cost = v.InferOutput<typeof CostSchema>

export const ScenarioReportSchema = v.object({
  store: v.string(),
  title: v.string(),
  passed: v.boolean(),
})
export type ScenarioReport = v.InferOutput<typeof ScenarioReportSchema>

const ScenariosSchema = v.object({
  name: v.string(),
  /** The start of its story ids. */
  path: v.string(),
  hasPage: v.boolean(),
  results: byId(v.picklist(['passes', 'fails'])),
})
export type Scenarios = v.InferOutput<typeof ScenariosSchema>

/** All that does not depend on timing, by store. */
export const CountsSchema = v.object({
  version: v.literal(2),
  scenarios: byId(ScenariosSchema),
  cost: byId(CostSchema),
  work: byId(v.object({ renders: RendersSchema, requests: RequestsSchema })),
})
export type Counts = v.InferOutput<typeof CountsSchema>

/** The median of the rounds, between their first and third quartiles. */
const SpreadSchema = v.object({ low: v.number(), median: v.number(), high: v.number() })
export type Spread = v.InferOutput<typeof SpreadSchema>

const Timing = v.object({ scriptMs: SpreadSchema, layoutAndPaintMs: SpreadSchema })
const TimingsSchema = v.object({
  load: Timing,
  toggle: Timing,
  filter: Timing,
  burst: Timing,
  heapKb: SpreadSchema,
})
export type Timings = v.InferOutput<typeof TimingsSchema>

const LeaksSchema = v.object({
  heapGrowthKb: v.number(),
  timers: v.number(),
  sockets: v.number(),
  listeners: v.number(),
})
export type Leaks = v.InferOutput<typeof LeaksSchema>

const Size = v.object({
  rows: v.number(),
  rounds: v.number(),
  stores: byId(TimingsSchema),
})

export const SpeedSchema = v.object({
  version: v.literal(2),
  date: v.string(),
  machine: v.string(),
  browser: v.string(),
  /** Of React and each library, as they were when the timings were made. */
  versions: byId(v.string()),
  small: Size,
  large: Size,
  leaks: byId(LeaksSchema),
})
export type Speed = v.InferOutput<typeof SpeedSchema>
