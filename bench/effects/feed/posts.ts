import * as v from 'valibot'

export const Post = v.object({
  id: v.number(),
  author: v.string(),
  place: v.string(),
  text: v.string(),
})
export type Post = v.InferOutput<typeof Post>

export const PostPage = v.object({ items: v.array(Post), next: v.nullable(v.string()) })

const AUTHORS = ['Ilse', 'Tomás', 'Priya', 'Kwame', 'Hana', 'Declan', 'Yusuf']
const PLACES = ['North marsh', 'Old quarry', 'Harbour wall', 'Beech wood', 'Reservoir']
const SIGHTINGS = [
  'A kingfisher, twice, low over the water.',
  'Three curlews feeding at the edge of the mud.',
  'A barn owl hunting along the ditch for a good twenty minutes, until two crows saw it off.',
  'The first swifts of the year.',
  'About forty lapwings, put up by a peregrine.',
  'Heard a bittern. Did not see it, as usual.',
  'A pair of goldcrests in the yew by the gate, close enough to watch without binoculars.',
  'One very patient heron.',
  'Redwings have found the holly.',
  'A great crested grebe with two chicks on its back.',
  'Oystercatchers, loudly.',
]

const pick = (list: string[], id: number): string => list[id % list.length] ?? ''

function postFor(id: number): Post {
  return { id, author: pick(AUTHORS, id), place: pick(PLACES, id), text: pick(SIGHTINGS, id) }
}

/** The `limit` posts from `newest` down. */
export function postsFrom(newest: number, limit: number): Post[] {
  const length = Math.max(Math.min(limit, newest), 0)
  return Array.from({ length }, (_, index) => postFor(newest - index))
}
