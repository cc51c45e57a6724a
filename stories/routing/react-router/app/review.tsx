import { useState, type ReactNode } from 'react'
import {
  Form,
  replace,
  useActionData,
  useLoaderData,
  useLocation,
  useNavigate,
  useNavigation,
} from 'react-router'
import { UnsavedChangesGuard } from 'react-pattern-catalog/patterns/route-guards'
import { TextField } from 'react-pattern-catalog/patterns/text-field'
import { Button } from '#src/ui/button'
import { Row, Stack } from '#stories/support/demo/layout'
import {
  bookPath,
  getFormField,
  libraryContext,
  mutate,
  type Args,
  type Book,
  type ActionError,
} from './api'
import { loadBook } from './book'

/** Runs before the guard, so that the text survives a redirect to sign in. */
export async function keepDraft(args: Args): Promise<void> {
  if (args.request.method !== 'POST') return
  args.context
    .get(libraryContext)
    .drafts.set(bookPath(args), await getFormField(args.request, 'text'))
}

export async function saveReview(args: Args): Promise<ActionError | Response> {
  args.context.get(libraryContext).drafts.delete(bookPath(args))
  const text = await getFormField(args.request, 'text')
  const failure = await mutate(args, 'POST', `${bookPath(args)}/reviews`, { text })
  return failure ?? replace(bookPath(args) + args.url.search)
}

export async function loadReview(args: Args): Promise<{ book: Book; draft: string }> {
  const book = await loadBook(args)
  const { drafts } = args.context.get(libraryContext)
  const draft = drafts.get(bookPath(args)) ?? ''
  drafts.delete(bookPath(args))
  return { book, draft }
}

function ReviewForm({ book, draft }: { book: Book; draft: string }): ReactNode {
  const [text, setText] = useState(draft)
  const failure = useActionData<{ message: string }>()
  const saving = useNavigation().formMethod === 'POST'
  const navigate = useNavigate()
  const { search } = useLocation()

  return (
    <Form method="post" onSubmit={(event) => saving && event.preventDefault()}>
      <Stack>
        <h3 data-route-heading>Review {book.title}</h3>
        <TextField
          name="text"
          label="Your review"
          autoComplete="off"
          error={failure?.message}
          readOnly={saving}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <Row>
          <Button type="submit" variant="primary" aria-disabled={saving}>
            {saving ? 'Posting…' : 'Post'}
          </Button>
          <Button onClick={() => void navigate({ pathname: '..', search }, { relative: 'path' })}>
            Cancel
          </Button>
        </Row>
      </Stack>
      <UnsavedChangesGuard
        when={text !== ''}
        // The search params filter the list beside this form.
        isSamePage={(current, next) => current.pathname === next.pathname}
        description="Your review has not been posted."
      />
    </Form>
  )
}

export function ReviewPage(): ReactNode {
  const { book, draft } = useLoaderData<typeof loadReview>()
  return <ReviewForm key={book.id} book={book} draft={draft} />
}
