import { useId, useState, type ReactNode, type SubmitEvent } from 'react'
import { Button } from '#src/ui/button'
import { Input, Label } from '#src/ui/input'
import { Notice } from '#src/ui/notice'
import { Card, Row, Stack, Text } from '#stories/support/demo/layout'

interface InviteFormProps {
  onInvite: (email: string) => Promise<void> | void
}

export function InviteForm({ onInvite }: InviteFormProps): ReactNode {
  const id = useId()
  const [email, setEmail] = useState('')
  const [invited, setInvited] = useState('')
  const [error, setError] = useState('')

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault()
    setInvited('')
    if (!/.@./.test(email)) {
      setError('Enter an email address.')
      return
    }
    setError('')
    try {
      await onInvite(email)
      setInvited(email)
      setEmail('')
    } catch {
      setError('The invitation was not sent.')
    }
  }

  return (
    <form noValidate onSubmit={(event) => void submit(event)}>
      <Card>
        <Stack tight>
          <Label htmlFor={id}>Email</Label>
          <Input
            id={id}
            type="email"
            value={email}
            onChange={(event) => setEmail(event.target.value)}
          />
        </Stack>
        {error && <Notice tone="danger">{error}</Notice>}
        <Row>
          <Button type="submit" variant="primary">
            Invite
          </Button>
          <Text role="status">{invited && `Invited ${invited}`}</Text>
        </Row>
      </Card>
    </form>
  )
}
