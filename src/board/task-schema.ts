import * as v from 'valibot'

// Past 2^53, subtracting 1 for a cursor would give the wrong id.
export const IdSchema = v.pipe(v.number(), v.safeInteger())

export const TaskSchema = v.object({
  id: IdSchema,
  key: v.string(),
  owner: v.string(),
  title: v.string(),
  done: v.boolean(),
  // A stock json-server has no versions. When all are equal, the last update to arrive wins.
  version: v.optional(v.number(), 0),
})
