import { http, HttpResponse } from 'msw'
import type { Backend } from 'react-pattern-catalog/mocks'
import { postsFrom } from '#bench/effects/feed/posts'

export interface FeedBackend extends Backend<'page'> {
  /** Adds new posts at the top of the feed. */
  publish: (count: number) => void
  setTotal: (total: number) => void
}

/** Posts are numbered from 1, newest first. A page starts after a `cursor`, or at an `offset`. */
export function createFeedBackend(): FeedBackend {
  let newest = 45
  return {
    publish: (count) => void (newest += count),
    setTotal: (total) => void (newest = total),
    routes: {
      page: http.get('/posts', ({ request }) => {
        const query = new URL(request.url).searchParams
        const from = query.has('cursor')
          ? Number(query.get('cursor')) - 1
          : newest - Number(query.get('offset'))
        const items = postsFrom(from, Number(query.get('limit')))
        const oldest = items.at(-1)?.id ?? 1
        return HttpResponse.json({ items, next: oldest > 1 ? String(oldest) : null })
      }),
    },
  }
}
