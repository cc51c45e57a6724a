import { http, HttpResponse } from 'msw'
import * as v from 'valibot'
import type { Backend } from 'react-pattern-catalog/mocks'
import { Comment } from './api'

export const INITIAL_COMMENTS: Comment[] = [
  { id: 'rye', author: 'Noor', text: 'I swapped a third of the flour for rye, and it held.' },
  { id: 'lid', author: 'Tomas', text: 'Leave the lid on for the first twenty minutes.' },
]

export function createCommentBackend(): Backend<'save'> & { texts: () => string[] } {
  const comments = new Map<string, Comment>()
  return {
    texts: () => [...comments.values()].map(({ text }) => text),
    routes: {
      save: http.put('/comments/:id', async ({ request }) => {
        const comment = v.parse(Comment, await request.json())
        const message =
          comment.text === ''
            ? 'A comment cannot be empty'
            : /www\.|https?:/i.test(comment.text) && 'Links are not allowed'
        if (message) return HttpResponse.json({ message }, { status: 422 })
        comments.set(comment.id, comment)
        return HttpResponse.json(comment)
      }),
    },
  }
}
