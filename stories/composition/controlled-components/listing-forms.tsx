import { useState, type ReactNode, type SubmitEvent } from 'react'
import { TextField } from 'react-pattern-catalog/patterns/text-field'
import { Button } from '#src/ui/button'
import { Row, Stack, Text } from '#stories/support/demo/layout'
import { Panel } from '#stories/support/demo/panel'
import { RenderCount } from '#stories/support/renders/render-count'
import styles from './controlled.module.css'

interface FormProps {
  defaultTitle: string
  onList: (summary: string) => void
}

function summarise(title: unknown, photo: unknown): string {
  const name = photo instanceof File && photo.name
  return `Listed “${String(title)}” ${name ? `with ${name}` : 'without a photo'}.`
}

const buttons = (
  <Row>
    <Button type="submit" variant="primary">
      List it
    </Button>
    <Button type="reset">Reset</Button>
  </Row>
)

function Uncontrolled({ defaultTitle, onList }: FormProps): ReactNode {
  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault()
    const data = new FormData(event.currentTarget)
    onList(summarise(data.get('title'), data.get('photo')))
  }
  return (
    <Panel title="Uncontrolled" aside={<RenderCount name="Uncontrolled" />}>
      <form onSubmit={submit}>
        <TextField
          name="title"
          label="Title"
          hint="Read when you submit"
          defaultValue={defaultTitle}
        />
        <TextField name="photo" label="Photo" type="file" className={styles.file} />
        {buttons}
      </form>
    </Panel>
  )
}

function Controlled({ defaultTitle, onList }: FormProps): ReactNode {
  const [title, setTitle] = useState(defaultTitle)
  const [photo, setPhoto] = useState<File>()
  function submit(event: SubmitEvent): void {
    event.preventDefault()
    onList(summarise(title, photo))
  }
  // Resetting a form does not reset React state.
  function reset(): void {
    setTitle(defaultTitle)
    setPhoto(undefined)
  }
  return (
    <Panel title="Controlled" aside={<RenderCount name="Controlled" />}>
      <form onSubmit={submit} onReset={reset}>
        <TextField
          label="Title"
          hint={`${title.length} characters so far`}
          value={title}
          onChange={(event) => setTitle(event.target.value)}
        />
        {/* A file input is always uncontrolled: it cannot be given a `value`. */}
        <TextField
          label="Photo"
          type="file"
          className={styles.file}
          onChange={(event) => setPhoto(event.target.files?.[0])}
        />
        {buttons}
      </form>
    </Panel>
  )
}

export function Listing({
  controlled,
  defaultTitle,
}: {
  controlled?: boolean
  defaultTitle: string
}): ReactNode {
  const [summary, setSummary] = useState('Nothing listed yet.')
  const Form = controlled ? Controlled : Uncontrolled
  return (
    <Stack role="group" aria-label={`${controlled ? 'Controlled' : 'Uncontrolled'} listing`}>
      <Form defaultTitle={defaultTitle} onList={setSummary} />
      <Text muted aria-live="polite">
        {summary}
      </Text>
    </Stack>
  )
}
