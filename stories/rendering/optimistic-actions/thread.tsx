import { useLayoutEffect, useRef, useState, type ReactNode } from 'react'
import { useOptimisticList } from 'react-pattern-catalog/patterns/use-optimistic-list'
import { errorMessage } from '#src/lib/error-message'
import { Badge } from '#src/ui/badge'
import { VisuallyHidden } from '#src/ui/visually-hidden'
import { Card, Heading, Row, Text } from '#stories/support/demo/layout'
import { newComment, saveComment, type Comment } from './api'
import styles from './comments.module.css'
import { Composer, RetryForm } from './forms'

export function Entry({ author, text, sending }: Comment & { sending: boolean }): ReactNode {
  return (
    <li>
      <Row>
        <strong>{author}</strong>
        {sending && <Badge tone="accent">Sending</Badge>}
      </Row>
      <Text dir="auto">{text}</Text>
    </li>
  )
}

export function Thread({ apiUrl, earlier }: { apiUrl: string; earlier: Comment[] }): ReactNode {
  // #region thread
  const [saved, setSaved] = useState(earlier)
  const [failed, setFailed] = useState<{ comment: Comment; cause: string }[]>([])
  const { pending, add } = useOptimisticList(saved)

  async function save(comment: Comment): Promise<void> {
    const stored = await saveComment(apiUrl, comment)
    setSaved((list) => [...list, stored])
    discard(comment)
  }

  async function post(text: string): Promise<void> {
    const comment = newComment(text)
    // An action that throws goes to the error boundary, and takes the whole thread with it.
    await add(comment, () => save(comment)).catch((error: unknown) => {
      setFailed((list) => [...list, { comment, cause: errorMessage(error) }])
    })
  }
  // #endregion

  function discard({ id }: Comment): void {
    setFailed((list) => list.filter(({ comment }) => comment.id !== id))
  }

  // A form that goes takes the focus with it.
  const composer = useRef<HTMLInputElement>(null)
  const failures = useRef(0)
  useLayoutEffect(() => {
    if (failed.length < failures.current && document.activeElement === document.body)
      composer.current?.focus()
    failures.current = failed.length
  }, [failed])

  return (
    <Card>
      <Heading>Overnight loaf</Heading>
      <ul aria-label="Comments" className={styles.thread}>
        {[...saved, ...pending].map((comment) => (
          <Entry key={comment.id} {...comment} sending={pending.includes(comment)} />
        ))}
      </ul>
      {saved.length + pending.length === 0 && <Text muted>No comments yet.</Text>}
      {failed.map(({ comment, cause }) => (
        <Card key={comment.id} className={styles.failed}>
          <RetryForm
            text={comment.text}
            cause={cause}
            save={(text) => save({ ...comment, text })}
            onDiscard={() => discard(comment)}
          />
        </Card>
      ))}
      <VisuallyHidden role="alert">
        {failed.length > 0 && `Not posted: ${failed.length}. ${failed.at(-1)?.cause ?? ''}`}
      </VisuallyHidden>
      <Composer ref={composer} post={post} />
    </Card>
  )
}
