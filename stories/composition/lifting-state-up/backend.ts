import { http, HttpResponse } from 'msw'
import type { Backend } from 'react-pattern-catalog/mocks'
import { RISOTTO } from './recipe'

export function createRecipeBackend(): Backend<'recipe'> {
  return { routes: { recipe: http.get('/recipes/risotto', () => HttpResponse.json(RISOTTO)) } }
}
