import { useActionState, useState, type ReactNode, type Ref } from 'react'
import { useFormStatus } from 'react-dom'
import { TextField } from 'react-pattern-catalog/patterns/text-field'
import { errorMessage } from '#src/lib/error-message'
import { Button } from '#src/ui/button'
import { Row, Text } from '#stories/support/demo/layout'
import { textOf } from './api'
import styles from './comments.module.css'

/** It reads the form that it is inside, so it cannot be the component that renders the form. */
export function SubmitOnce({ children }: { children: string }): ReactNode {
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

export function Composer({
  post,
  ref,
}: {
  post: (text: string) => Promise<void>
  ref: Ref<HTMLInputElement>
}): ReactNode {
  // Controlled, or React's reset at the end of an action would wipe the next comment.
  const [text, setText] = useState('')
  return (
    <form
      className={styles.form}
      action={(form) => post(textOf(form))}
      // Here and not in the action, where it would wait for the server.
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
        <Text muted>The server refuses links.</Text>
        <Button type="submit" variant="primary">
          Post
        </Button>
      </Row>
    </form>
  )
}

interface RetryFormProps {
  text: string
  cause: string
  save: (text: string) => Promise<void>
  onDiscard: () => void
}

export function RetryForm({ text, cause, save, onDiscard }: RetryFormProps): ReactNode {
  const [draft, setDraft] = useState(text)
  const [error, retry, pending] = useActionState(
    (_: string, form: FormData) => save(textOf(form)).then(() => '', errorMessage),
    cause,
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
        <SubmitOnce>Try again</SubmitOnce>
        <Button aria-disabled={pending} onClick={pending ? undefined : onDiscard}>
          Discard
        </Button>
      </Row>
    </form>
  )
}
