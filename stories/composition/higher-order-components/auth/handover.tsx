import { useEffect, useState, type ReactNode, type SubmitEvent } from 'react'
import * as v from 'valibot'
import { withAuth, type WithAuthProps } from 'react-pattern-catalog/patterns/with-auth'
import { errorMessage } from '#src/lib/error-message'
import { parseResponse } from '#src/lib/request'
import { Button } from '#src/ui/button'
import { Input } from '#src/ui/input'
import { Notice } from '#src/ui/notice'
import { Skeleton } from '#src/ui/skeleton'
import { Heading, Row, Stack, Text } from '#stories/support/demo/layout'
import styles from './cafe.module.css'

const NoteList = v.array(v.object({ id: v.number(), text: v.string() }))

function Notes({ title, auth }: WithAuthProps & { title: string }): ReactNode {
  const [notes, setNotes] = useState<v.InferOutput<typeof NoteList>>()
  const [draft, setDraft] = useState('')
  const [saving, setSaving] = useState(false)
  // Stored with its session, so that a stale 401 is not shown after the next sign-in.
  const [failure, setFailure] = useState<{ auth: object; message: string }>()

  useEffect(() => {
    const controller = new AbortController()
    auth
      .request('/notes', { signal: controller.signal })
      .then(({ text }) => setNotes(parseResponse(text, NoteList)))
      .catch((error: unknown) => {
        if (!controller.signal.aborted) setFailure({ auth, message: errorMessage(error) })
      })
    return () => controller.abort()
  }, [auth])

  function add(event: SubmitEvent): void {
    event.preventDefault()
    if (saving) return
    setSaving(true)
    setFailure(undefined)
    auth
      .request('/notes', { method: 'POST', body: { text: draft } })
      .then(({ text }) => {
        setNotes(parseResponse(text, NoteList))
        setDraft((current) => (current === draft ? '' : current))
      })
      .catch((error: unknown) => setFailure({ auth, message: errorMessage(error) }))
      .finally(() => setSaving(false))
  }

  const message = failure?.auth === auth ? failure.message : undefined
  return (
    <div className={styles.handover}>
      <Row spread>
        <Stack tight>
          <Heading>{title}</Heading>
          <Text muted>Signed in as {auth.user.name}</Text>
        </Stack>
        <Button variant="ghost" size="sm" onClick={auth.signOut}>
          Sign out
        </Button>
      </Row>
      <ul aria-label="Notes" aria-busy={!notes && !message} className={styles.notes}>
        {notes?.map(({ id, text }) => (
          <li key={id}>{text}</li>
        ))}
        {!notes && !message && (
          <li>
            <Skeleton width="70%" />
          </li>
        )}
      </ul>
      {message && <Notice tone="danger">{message}</Notice>}
      <form className={styles.add} onSubmit={add}>
        <Input
          aria-label="New note"
          placeholder="Note for the next shift"
          value={draft}
          onChange={(event) => setDraft(event.target.value)}
        />
        <Button type="submit" variant="primary" aria-disabled={saving}>
          Add
        </Button>
      </form>
    </div>
  )
}

export const Handover = withAuth(Notes, { role: 'manager' })
