import * as v from 'valibot'

export const Export = v.object({
  state: v.picklist(['queued', 'running', 'ready', 'failed']),
  percent: v.number(),
  reason: v.optional(v.string()),
})

export type Export = v.InferOutput<typeof Export>

export const isFinished = ({ state }: Export): boolean => state === 'ready' || state === 'failed'
