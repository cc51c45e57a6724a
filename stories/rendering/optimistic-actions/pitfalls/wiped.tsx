import { useActionState, type ReactNode } from 'react'
import { TextField } from 'react-pattern-catalog/patterns/text-field'
import { errorMessage } from '#src/lib/error-message'
import { Row } from '#stories/support/demo/layout'
import { newComment, saveComment, textOf } from '../api'
import styles from '../comments.module.css'
import { SubmitOnce } from '../forms'

export function Wiped({ apiUrl }: { apiUrl: string }): ReactNode {
  const [error, post] = useActionState(
    (_: string, form: FormData) =>
      saveComment(apiUrl, newComment(textOf(form))).then(() => '', errorMessage),
    '',
  )
  return (
    <form action={post} className={styles.form}>
      <TextField name="text" label="Comment" error={error} />
      <Row>
        <SubmitOnce>Post</SubmitOnce>
      </Row>
    </form>
  )
}

const BLANK = { text: '', error: '' }

export function Kept({ apiUrl }: { apiUrl: string }): ReactNode {
  const [{ text, error }, post] = useActionState(async (_: typeof BLANK, form: FormData) => {
    try {
      await saveComment(apiUrl, newComment(textOf(form)))
      return BLANK
    } catch (thrown) {
      // The reset puts back the default value, so make that the text.
      return { text: textOf(form), error: errorMessage(thrown) }
    }
  }, BLANK)
  return (
    <form action={post} className={styles.form}>
      <TextField name="text" label="Comment" error={error} defaultValue={text} />
      <Row>
        <SubmitOnce>Post</SubmitOnce>
      </Row>
    </form>
  )
}
