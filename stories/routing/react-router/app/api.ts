import {
  createContext,
  data,
  type LoaderFunctionArgs,
  type RouterContextProvider,
} from 'react-router'
import * as v from 'valibot'
import { RequestError, request as send, requestJson } from '#src/lib/request'

export const Session = v.nullable(v.object({ name: v.string() }))

export const Book = v.object({
  id: v.string(),
  title: v.string(),
  author: v.string(),
  onShelf: v.boolean(),
  reviews: v.array(v.string()),
})
export type Book = v.InferOutput<typeof Book>

/** Each router's dependencies. There is no module state, so two apps can share a page. */
export const libraryContext = createContext<{
  apiUrl: string
  drafts: Map<string, string>
  hasArrived: () => boolean
}>()

export type Args = LoaderFunctionArgs<Readonly<RouterContextProvider>>

/** The router aborts `request.signal` when a newer navigation takes over. */
export function get<T>(args: Args, path: string, schema: v.GenericSchema<unknown, T>): Promise<T> {
  const { apiUrl } = args.context.get(libraryContext)
  return requestJson(apiUrl + path, schema, { signal: args.request.signal })
}

export type ActionError = ReturnType<typeof data<{ message: string }>>

/** On failure, resolves with an error for the action to return, so that its form stays mounted. */
export async function mutate(
  { context }: Args,
  method: 'POST' | 'DELETE',
  path: string,
  body?: unknown,
): Promise<ActionError | undefined> {
  try {
    // No signal: leaving the page should not cancel a save.
    await send(context.get(libraryContext).apiUrl + path, { method, body })
    return undefined
  } catch (error) {
    if (!(error instanceof RequestError)) throw error
    // An error status also tells the router not to revalidate.
    return data({ message: error.message }, { status: error.status ?? 503 })
  }
}

export const bookPath = ({ params }: Args): string =>
  `/books/${encodeURIComponent(params.id ?? '')}`

export async function getFormField(request: Request, name: string): Promise<string> {
  const value = (await request.clone().formData()).get(name)
  return typeof value === 'string' ? value : ''
}
