import { http, HttpResponse, type HttpHandler } from 'msw'

export const searchHandler = (url: string, prefix = 'Results for'): HttpHandler =>
  http.get(url, ({ request }) =>
    HttpResponse.text(`${prefix} ${new URL(request.url).searchParams.get('q') ?? ''}`),
  )

export async function search(url: string, query: string): Promise<string> {
  const response = await fetch(`${url}?q=${query}`)
  return response.ok ? response.text() : `Error ${response.status}`
}
