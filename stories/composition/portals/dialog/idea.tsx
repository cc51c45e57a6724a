import { useRef, useState, type ReactNode } from 'react'

export default function App(): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null)
  const [status, setStatus] = useState('The draft is saved.')
  return (
    <>
      <button onClick={() => dialog.current?.showModal()}>Delete</button>
      <p role="status">{status}</p>
      <dialog ref={dialog} aria-labelledby="question">
        <h2 id="question">Delete this draft?</h2>
        {/* Submitting this form closes the dialog. So does Escape. */}
        <form method="dialog">
          <button>Keep it</button>
          <button onClick={() => setStatus('Deleted.')}>Delete it</button>
        </form>
      </dialog>
    </>
  )
}
