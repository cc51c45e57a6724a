import * as v from 'valibot'

export const Person = v.object({
  id: v.string(),
  name: v.string(),
  title: v.string(),
  teamId: v.nullable(v.string()),
})
export type Person = v.InferOutput<typeof Person>

export const Team = v.object({ name: v.string(), size: v.number() })
