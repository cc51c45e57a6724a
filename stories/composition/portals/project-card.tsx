import { useId, useState, type ReactNode, type SubmitEvent } from 'react'
import * as v from 'valibot'
import { Dialog } from 'react-pattern-catalog/patterns/dialog'
import { useToast } from 'react-pattern-catalog/patterns/toast'
import { Tooltip } from 'react-pattern-catalog/patterns/tooltip'
import { errorMessage } from '#src/lib/error-message'
import { requestJson } from '#src/lib/request'
import { Button } from '#src/ui/button'
import { Icon } from '#src/ui/icon'
import { Input, Label } from '#src/ui/input'
import { Notice } from '#src/ui/notice'
import { Card, Heading, Row, Stack, Text } from '#stories/support/demo/layout'
import { Actions } from './actions'
import styles from './portals.module.css'

const Project = v.object({ name: v.string() })

type Save = { status: 'idle' | 'saving' } | { status: 'failed'; message: string }

export function ProjectCard({ apiUrl }: { apiUrl: string }): ReactNode {
  const id = useId()
  const toast = useToast()
  const [name, setName] = useState('Spring catalogue')
  const [open, setOpen] = useState(false)
  // Kept outside the dialog, so that a stray Escape loses neither the text nor the request.
  const [draft, setDraft] = useState(name)
  const [save, setSave] = useState<Save>({ status: 'idle' })
  const saving = save.status === 'saving'

  async function rename(event: SubmitEvent): Promise<void> {
    event.preventDefault()
    if (saving) return
    setSave({ status: 'saving' })
    try {
      const body = { name: draft }
      const saved = await requestJson(`${apiUrl}/project`, Project, { method: 'PATCH', body })
      setName(saved.name)
      setSave({ status: 'idle' })
      setOpen(false)
      toast.show({ tone: 'success', message: `Renamed to “${saved.name}”.` })
    } catch (error) {
      setSave({ status: 'failed', message: errorMessage(error) })
    }
  }

  const failure = save.status === 'failed' && (
    <Notice id={`${id}-error`} tone="danger">
      Not renamed. {save.message}
    </Notice>
  )

  return (
    <Card>
      <Row spread>
        <Stack tight className={styles.grow}>
          <Heading>{name}</Heading>
          <Text muted>Shared with Amara and Joost</Text>
        </Stack>
        <Dialog
          title="Rename project"
          description="Everyone on the project will see the new name."
          open={open}
          onOpenChange={setOpen}
          trigger={(dialogProps) => (
            <Tooltip content="Links to the project keep working">
              {(tooltipProps) => (
                <Button {...dialogProps} {...tooltipProps}>
                  <Icon name="pencil" /> Rename
                </Button>
              )}
            </Tooltip>
          )}
        >
          <form onSubmit={(event) => void rename(event)}>
            <Stack>
              <Stack tight>
                <Label htmlFor={id}>Name</Label>
                <Input
                  id={id}
                  autoComplete="off"
                  aria-describedby={failure ? `${id}-error` : undefined}
                  readOnly={saving}
                  value={draft}
                  onChange={(event) => setDraft(event.target.value)}
                />
                <Text muted>“Archive” and “Website” are taken.</Text>
              </Stack>
              {failure}
              <Actions>
                <Button onClick={() => setOpen(false)}>Not now</Button>
                <Button type="submit" variant="primary" aria-disabled={saving}>
                  {saving ? 'Saving…' : 'Save'}
                </Button>
              </Actions>
            </Stack>
          </form>
        </Dialog>
      </Row>
      {!open && failure}
    </Card>
  )
}
