import * as v from 'valibot'
import { RequestError } from '../../lib/request'

export const UserSchema = v.object({
  id: v.string(),
  name: v.string(),
  email: v.string(),
  roles: v.array(v.string()),
})

export type User = v.InferOutput<typeof UserSchema>

export interface Credentials {
  email: string
  password: string
}

export type Session =
  | { status: 'checking' }
  | { status: 'failed'; message: string }
  | { status: 'signed-out' }
  | { status: 'signed-in'; user: User }
  | { status: 'expired'; user: User }

/** Whether the response was a 401: nobody is signed in. */
export function isUnauthorised(error: unknown): boolean {
  return error instanceof RequestError && error.status === 401
}

/** Some servers redirect to their login page where others answer 401. */
export function isRedirectedToPage(error: unknown): boolean {
  return error instanceof RequestError && error.kind === 'bad-reply' && error.redirected === true
}
