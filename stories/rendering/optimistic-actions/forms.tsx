import { useActionState, useState, type ReactNode, type Ref } from 'react'
import { useFormStatus } from 'react-dom'
import { TextField } from 'react-pattern-catalog/patterns/text-field'
import { errorMessage } from '#src/lib/error-message'
import { Button } from '#src/ui/button'
import { Row, Text } from '#stories/support/demo/layout'
import { textOf } from './api'
import styles from './comments.module.css'

/** `useFormStatus` reads the parent form, so the button must be a component of its own. */
export function SubmitButton({ children }: { children: string }): ReactNode {
  const { pending } = useFormStatus()
  return (
    // Not `disabled`, which would drop the focus. Enter in a field clicks this button too.
    <Button
      type="submit"
      variant="primary"
      aria-disabled={pending}
      onClick={(event) => pending && event.preventDefault()}
    >
      {pending ? 'Posting…' : children}
    </Button>
  )
}

export function CommentForm({
  post,
  ref,
}: {
  post: (text: string) => Promise<void>
  ref: Ref<HTMLInputElement>
}): ReactNode {
  // Controlled, or React's reset at the end of an action would clear the next comment.
  const [text, setText] = useState('')
  return (
    <form
      className={styles.form}
      action={(form) => post(textOf(form))}
      // Cleared here, because an update inside the action would wait for the response.
      onSubmit={(event) => (text.trim() === '' ? event.preventDefault() : setText(''))}
    >
      <TextField
        ref={ref}
        name="text"
        label="Add a comment"
        autoComplete="off"
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <Row spread>
        <Text muted>The server rejects links.</Text>
        <Button type="submit" variant="primary">
          Post
        </Button>
      </Row>
    </form>
  )
}

interface RetryFormProps {
  text: string
  message: string
  save: (text: string) => Promise<void>
  onDiscard: () => void
}

export function RetryForm({ text, message, save, onDiscard }: RetryFormProps): ReactNode {
  const [draft, setDraft] = useState(text)
  const [error, retry, pending] = useActionState(
    (_: string, form: FormData) => save(textOf(form)).then(() => '', errorMessage),
    message,
  )
  return (
    <form action={retry} className={styles.form}>
      <TextField
        name="text"
        label="Not posted"
        autoComplete="off"
        error={error}
        value={draft}
        onChange={({ target }) => setDraft(target.value)}
      />
      <Row>
        <SubmitButton>Try again</SubmitButton>
        <Button aria-disabled={pending} onClick={pending ? undefined : onDiscard}>
          Discard
        </Button>
      </Row>
    </form>
  )
}
