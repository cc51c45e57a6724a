import { useState, type ReactNode } from 'react'
import { useOptimisticList } from 'react-pattern-catalog/patterns/use-optimistic-list'

type Comment = { id: string; text: string }

async function saveComment({ id, text }: Comment): Promise<void> {
  const response = await fetch(`/api/comments/${id}`, { method: 'PUT', body: text })
  if (!response.ok) throw new Error(`The server answered with HTTP ${response.status}.`)
}

export default function App(): ReactNode {
  const [text, setText] = useState('')
  const [saved, setSaved] = useState<Comment[]>([])
  const [errors, setErrors] = useState<string[]>([])
  const { pending, add } = useOptimisticList(saved)

  async function post(form: FormData): Promise<void> {
    // From the form, because the state lacks what was typed before hydration.
    const typed = form.get('text')
    if (typeof typed !== 'string') return
    const comment = { id: crypto.randomUUID(), text: typed }
    try {
      await add(comment, () => saveComment(comment))
      setSaved((list) => [...list, comment])
    } catch (error) {
      setErrors((list) => [...list, `“${typed}” was not posted. ${String(error)}`])
    }
  }

  return (
    // The input is cleared in onSubmit. Inside the action, that would wait for the response.
    <form action={post} onSubmit={() => setText('')}>
      {[...saved, ...pending].map((comment) => (
        <p key={comment.id}>
          {comment.text} {pending.includes(comment) && <em>Sending…</em>}
        </p>
      ))}
      <p role="alert">{errors.join(' ')}</p>
      <label>
        Comment{' '}
        <input
          name="text"
          required
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
      <button>Post</button>
    </form>
  )
}
