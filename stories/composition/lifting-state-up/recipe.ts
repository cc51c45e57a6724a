import * as v from 'valibot'

export const Recipe = v.object({
  title: v.string(),
  ingredients: v.array(v.object({ name: v.string(), gramsPerServing: v.number() })),
})
export type Recipe = v.InferOutput<typeof Recipe>

export const RISOTTO: Recipe = {
  title: 'Mushroom risotto',
  ingredients: [
    { name: 'Rice', gramsPerServing: 80 },
    { name: 'Mushrooms', gramsPerServing: 125 },
    { name: 'Parmesan', gramsPerServing: 20 },
  ],
}
