import { useState } from 'react'
import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import { Tab, TabList, TabPanel, Tabs } from '.'

const DAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday']

function Week() {
  const [day, setDay] = useState('Monday')
  return (
    <Tabs value={day} style={{ width: 200 }}>
      <TabList aria-label="Days">
        {DAYS.map((name) => (
          <Tab key={name} value={name}>
            {name}
          </Tab>
        ))}
      </TabList>
      {DAYS.map((name) => (
        <TabPanel key={name} value={name} />
      ))}
      <button onClick={() => setDay('Friday')}>Skip ahead</button>
    </Tabs>
  )
}

test('a tab that the parent selects is scrolled into view', () =>
  renderStory(<Week />, async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button'))
    const right = (role, options) => canvas.getByRole(role, options).getBoundingClientRect().right
    await expect.poll(() => right('tab', { selected: true }) - right('tablist')).toBeLessThan(1)
  }))
