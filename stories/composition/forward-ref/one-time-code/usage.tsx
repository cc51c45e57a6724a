import { useRef, useState, type ReactNode } from 'react'
import { CodeInput, type CodeInputHandle } from 'react-pattern-catalog/patterns/code-input'
import 'react-pattern-catalog/styles.css'

export default function App(): ReactNode {
  const field = useRef<CodeInputHandle>(null)
  const [status, setStatus] = useState<'idle' | 'checking' | 'verified'>('idle')
  const [error, setError] = useState('')

  async function verify(code: string): Promise<void> {
    setStatus('checking')
    setError('')
    try {
      const body = new URLSearchParams({ code })
      const response = await fetch('/api/verifications', { method: 'POST', body })
      if (response.status === 422) throw new Error('That is not the code we sent.')
      if (!response.ok) throw new Error(`The check failed (HTTP ${response.status}).`)
      setStatus('verified')
    } catch (cause) {
      setStatus('idle')
      setError(cause instanceof Error ? cause.message : String(cause))
      field.current?.select()
    }
  }

  return (
    <>
      <CodeInput
        ref={field}
        label="Verification code"
        error={error}
        readOnly={status !== 'idle'}
        onComplete={(code) => void verify(code)}
      />
      <p role="status">{{ idle: '', checking: 'Checking…', verified: 'Verified.' }[status]}</p>
    </>
  )
}
