import { useState, type ReactNode } from 'react'
import { Dialog } from 'react-pattern-catalog/patterns/dialog'
import 'react-pattern-catalog/styles.css'

export default function App(): ReactNode {
  const [open, setOpen] = useState(false)
  // Outside the dialog, so that closing it does not lose the text.
  const [email, setEmail] = useState('')
  const [error, setError] = useState('')

  async function invite(body: FormData): Promise<void> {
    try {
      const response = await fetch('/api/invitations', { method: 'POST', body })
      if (!response.ok) throw new Error(`HTTP ${response.status}`)
      setError('')
      setEmail('')
      setOpen(false)
    } catch (cause) {
      setError(`The invitation was not sent. ${String(cause)}`)
    }
  }

  return (
    <Dialog
      title="Invite a colleague"
      open={open}
      onOpenChange={setOpen}
      trigger={<button>Invite</button>}
    >
      <form action={invite}>
        <label>
          Email
          <input name="email" required value={email} onChange={(e) => setEmail(e.target.value)} />
        </label>
        <button>Send invitation</button>
        <p role="alert">{error}</p>
      </form>
    </Dialog>
  )
}
