import { useLayoutEffect, useRef, useState, type ReactNode } from 'react'
import { useOptimisticList } from 'react-pattern-catalog/patterns/use-optimistic-list'
import { errorMessage } from '#src/lib/error-message'
import { Badge } from '#src/ui/badge'
import { VisuallyHidden } from '#src/ui/visually-hidden'
import { Card, Heading, Row, Text } from '#stories/support/demo/layout'
import { newComment, saveComment, type Comment } from './api'
import styles from './comments.module.css'
import { CommentForm, RetryForm } from './forms'

export function CommentRow({ author, text, sending }: Comment & { sending: boolean }): ReactNode {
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

export function Thread({
  apiUrl,
  initialComments,
}: {
  apiUrl: string
  initialComments: Comment[]
}): ReactNode {
  const [saved, setSaved] = useState(initialComments)
  const [failed, setFailed] = useState<{ comment: Comment; message: string }[]>([])
  const { pending, add } = useOptimisticList(saved)

  async function save(comment: Comment): Promise<void> {
    const stored = await saveComment(apiUrl, comment)
    setSaved((list) => [...list, stored])
    discard(comment)
  }

  async function post(text: string): Promise<void> {
    const comment = newComment(text)
    // Uncaught, the error would reach an error boundary, which would unmount the whole thread.
    await add(comment, () => save(comment)).catch((error: unknown) => {
      setFailed((list) => [...list, { comment, message: errorMessage(error) }])
    })
  }

  function discard({ id }: Comment): void {
    setFailed((list) => list.filter(({ comment }) => comment.id !== id))
  }

  // When a focused retry form unmounts, move the focus to the comment input.
  const commentInput = useRef<HTMLInputElement>(null)
  const failures = useRef(0)
  useLayoutEffect(() => {
    if (failed.length < failures.current && document.activeElement === document.body)
      commentInput.current?.focus()
    failures.current = failed.length
  }, [failed])

  return (
    <Card>
      <Heading>Overnight loaf</Heading>
      <ul aria-label="Comments" className={styles.thread}>
        {[...saved, ...pending].map((comment) => (
          <CommentRow key={comment.id} {...comment} sending={pending.includes(comment)} />
        ))}
      </ul>
      {saved.length + pending.length === 0 && <Text muted>No comments yet.</Text>}
      {failed.map(({ comment, message }) => (
        <Card key={comment.id} className={styles.failed}>
          <RetryForm
            text={comment.text}
            message={message}
            save={(text) => save({ ...comment, text })}
            onDiscard={() => discard(comment)}
          />
        </Card>
      ))}
      <VisuallyHidden role="alert">
        {failed.length > 0 && `Not posted: ${failed.length}. ${failed.at(-1)?.message ?? ''}`}
      </VisuallyHidden>
      <CommentForm ref={commentInput} post={post} />
    </Card>
  )
}
