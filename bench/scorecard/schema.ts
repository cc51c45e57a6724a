import * as v from 'valibot'

// What `bench/` writes and the scorecard reads. The timings are in `speed-schema.ts`.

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
