import { http, HttpResponse } from 'msw'
import type { Backend } from 'react-pattern-catalog/mocks'

const METRES = [
  120, 135, 170, 230, 310, 365, 350, 320, 345, 430, 540, 625, 680, 655, 570, 490, 455, 470, 380,
  260, 185,
]

export function createTrailBackend(): Backend<'heights'> {
  return { routes: { heights: http.get('/trail/heights', () => HttpResponse.json(METRES)) } }
}
