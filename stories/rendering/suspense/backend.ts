import { http, HttpResponse, type HttpHandler } from 'msw'
import type { Backend } from 'react-pattern-catalog/mocks'

const ARTISTS = {
  'Low Tide': {
    bio: 'Four people and a harmonium, from a harbour town that has lost its ferry.',
    albums: ['Salt on the Window', 'Slack Water', 'The Last Crossing'],
    reviews: ['Music for the top deck.'],
  },
  'Mara Voss': {
    bio: 'A cellist who records in stairwells, one floor for each track.',
    albums: ['Landing', 'Six Flights', 'Banister Songs'],
    reviews: ['Every step is worth the climb.'],
  },
}

export type Artist = keyof typeof ARTISTS
export const NAMES: Artist[] = ['Low Tide', 'Mara Voss']

const part = (name: 'bio' | 'albums' | 'reviews'): HttpHandler =>
  http.get<{ artist: Artist }>(`/artists/:artist/${name}`, ({ params }) =>
    HttpResponse.json([ARTISTS[params.artist][name]].flat()),
  )

export function createMusicBackend(): Backend<'bio' | 'albums' | 'reviews' | 'code'> {
  return {
    routes: {
      bio: part('bio'),
      albums: part('albums'),
      reviews: part('reviews'),
      code: http.get('/tour-dates.js', () => new HttpResponse(null, { status: 204 })),
    },
  }
}
