import { useActionState, type ReactNode } from 'react'
import { TextField } from 'react-pattern-catalog/patterns/text-field'
import { errorMessage } from '#src/lib/error-message'
import { Row } from '#stories/support/demo/layout'
import { newComment, saveComment, textOf } from '../api'
import styles from '../comments.module.css'
import { SubmitButton } from '../forms'

export function BrokenForm({ apiUrl }: { apiUrl: string }): ReactNode {
  const [error, post] = useActionState(
    (_: string, form: FormData) =>
      saveComment(apiUrl, newComment(textOf(form))).then(() => '', errorMessage),
    '',
  )
  return (
    <form action={post} className={styles.form}>
      <TextField name="text" label="Comment" error={error} />
      <Row>
        <SubmitButton>Post</SubmitButton>
      </Row>
    </form>
  )
}

const EMPTY_FORM = { text: '', error: '' }

export function FixedForm({ apiUrl }: { apiUrl: string }): ReactNode {
  const [{ text, error }, post] = useActionState(async (_: typeof EMPTY_FORM, form: FormData) => {
    try {
      await saveComment(apiUrl, newComment(textOf(form)))
      return EMPTY_FORM
    } catch (thrown) {
      // The reset restores `defaultValue`, so return the text to use as that.
      return { text: textOf(form), error: errorMessage(thrown) }
    }
  }, EMPTY_FORM)
  return (
    <form action={post} className={styles.form}>
      <TextField name="text" label="Comment" error={error} defaultValue={text} />
      <Row>
        <SubmitButton>Post</SubmitButton>
      </Row>
    </form>
  )
}
