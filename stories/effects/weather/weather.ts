import * as v from 'valibot'

export const Weather = v.object({
  place: v.string(),
  sky: v.picklist(['Sunny', 'Cloudy', 'Rain']),
  celsius: v.number(),
  windKmh: v.number(),
})

export type Weather = v.InferOutput<typeof Weather>
