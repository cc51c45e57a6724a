import { useState, type ReactNode } from 'react'
import { Tab, TabList, TabPanel, Tabs, type TabsProps } from 'react-pattern-catalog/patterns/tabs'
import { Button } from '#src/ui/button'
import { Icon } from '#src/ui/icon'
import { Input } from '#src/ui/input'
import { Card, Heading, Row, Stack, Text } from '#stories/support/demo/layout'

const TITLES = ['Packing', 'Recipes', 'Books', 'Garden']

export interface NotebookProps extends Pick<TabsProps, 'activation' | 'onValueChange'> {
  titles?: string[]
  defaultValue?: string
}

/** Notes that can be added, locked and closed. Each one's title is its value. */
export function Notebook({
  titles = TITLES,
  defaultValue = titles[0],
  activation,
  onValueChange,
}: NotebookProps): ReactNode {
  const [notes, setNotes] = useState(titles)
  const [locked, setLocked] = useState<string[]>([])
  const [selected, setSelected] = useState(defaultValue)
  const [drafts, setDrafts] = useState(0)

  function add(): void {
    const title = `Draft ${drafts + 1}`
    setDrafts(drafts + 1)
    setNotes([...notes, title])
    setSelected(title)
  }
  function select(title: string): void {
    setSelected(title)
    onValueChange?.(title)
  }
  const close = (title: string): void => setNotes(notes.filter((other) => other !== title))

  return (
    <Card>
      <Row spread>
        <Heading>Notebook</Heading>
        <Row>
          {locked.length > 0 && <Text muted>{locked.length} locked</Text>}
          <Button size="sm" variant="ghost" onClick={() => setLocked([])}>
            Unlock all
          </Button>
          <Button size="sm" onClick={add}>
            <Icon name="plus" /> New note
          </Button>
        </Row>
      </Row>
      <Tabs value={selected} onValueChange={select} activation={activation}>
        <TabList aria-label="Open notes">
          {notes.map((title) => (
            <Tab
              key={title}
              value={title}
              disabled={locked.includes(title)}
              onClose={() => close(title)}
            >
              {title}
            </Tab>
          ))}
        </TabList>
        {notes.map((title) => (
          <TabPanel key={title} value={title}>
            <Stack>
              <Input aria-label={`Text of ${title}`} placeholder="Write something" />
              <Row>
                <Button size="sm" onClick={() => setLocked([...locked, title])}>
                  Lock note
                </Button>
                <Button size="sm" onClick={() => close(title)}>
                  Close note
                </Button>
              </Row>
            </Stack>
          </TabPanel>
        ))}
        {notes.length === 0 && <Text muted>No notes are open.</Text>}
      </Tabs>
    </Card>
  )
}
