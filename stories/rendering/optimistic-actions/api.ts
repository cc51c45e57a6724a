import * as v from 'valibot'
import { requestJson } from '#src/lib/request'

export const Comment = v.object({ id: v.string(), author: v.string(), text: v.string() })
export type Comment = v.InferOutput<typeof Comment>

/** The client chooses the id, so a retry after a lost response creates no duplicate. */
export const saveComment = (apiUrl: string, comment: Comment): Promise<Comment> =>
  requestJson(`${apiUrl}/comments/${comment.id}`, Comment, { method: 'PUT', body: comment })

export function newComment(text: string): Comment {
  return { id: crypto.getRandomValues(new Uint32Array(2)).join('-'), author: 'You', text }
}

export function textOf(form: FormData): string {
  const text = form.get('text')
  return typeof text === 'string' ? text.trim() : ''
}
