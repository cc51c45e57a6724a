import { delay, http, HttpResponse, type HttpHandler } from 'msw'

const STATIONS = ['Bath Spa', 'Bedford', 'Brighton', 'Bristol', 'Cardiff', 'Carlisle', 'York']

const queryOf = (request: Request): string => new URL(request.url).searchParams.get('q') ?? ''

const startingWith = (query: string): string[] =>
  STATIONS.filter((name) => name.toLowerCase().startsWith(query.toLowerCase()))

export const searchHandler = (url: string): HttpHandler =>
  http.get(url, ({ request }) => HttpResponse.json(startingWith(queryOf(request))))

export const slowSearchHandler = (url: string): HttpHandler =>
  http.get(url, async ({ request }) => {
    const query = queryOf(request)
    await delay(query.length === 1 ? 1500 : 100)
    return HttpResponse.json(startingWith(query))
  })
