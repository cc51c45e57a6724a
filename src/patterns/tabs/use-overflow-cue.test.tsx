import { useState } from 'react'
import { expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { renderStory } from '#stories/support/testing/render-story'
import { Tab, TabList, TabPanel, Tabs } from '.'

const DAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday']

/** Delete closes a tab, without re-rendering the list. */
function DayTabs() {
  const [days, setDays] = useState(DAYS)
  return days.map((day) => (
    <Tab key={day} value={day} onClose={() => setDays(days.filter((other) => other !== day))}>
      {day}
    </Tab>
  ))
}

function Week({ width = 260, ...props }) {
  return (
    <Tabs {...props} style={{ width, background: 'var(--rpc-canvas)' }}>
      <TabList aria-label="Days">
        <DayTabs />
      </TabList>
      {DAYS.map((day) => (
        <TabPanel key={day} value={day} />
      ))}
    </Tabs>
  )
}

/** The sides that look different from the middle, in a screenshot's row of pixels above the text. */
async function shadedSides(list) {
  const image = new Image()
  image.src = `data:image/png;base64,${await page.screenshot({ element: list, save: false })}`
  await image.decode()
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d')
  context.drawImage(image, 0, 0)
  const row = context.getImageData(0, image.height * 0.2, image.width, 1).data
  const redAt = (x) => row[Math.floor(x) * 4]
  return Object.entries({ left: 2, right: image.width - 3 })
    .filter(([, x]) => Math.abs(redAt(x) - redAt(image.width / 2)) > 16)
    .map(([side]) => side)
}

test.each([
  ['light', 'ltr', 'left', 'right'],
  ['dark', 'ltr', 'left', 'right'],
  ['light', 'rtl', 'right', 'left'],
  ['dark', 'rtl', 'right', 'left'],
])('each side with more tabs beyond it is shaded: %s, %s', (theme, dir, start, end) =>
  renderStory(<Week data-rpc-theme={theme} dir={dir} />, async ({ canvas }) => {
    const list = canvas.getByRole('tablist')
    const sign = dir === 'rtl' ? -1 : 1
    await expect.poll(() => shadedSides(list)).toEqual([end])
    list.scrollLeft = sign * 40
    await expect.poll(() => shadedSides(list)).toEqual(['left', 'right'])
    list.scrollLeft = sign * list.scrollWidth
    await expect.poll(() => shadedSides(list)).toEqual([start])
  }),
)

test('the shade follows the width of the list and the number of tabs', () =>
  renderStory(<Week />, async ({ canvas, userEvent }) => {
    const list = canvas.getByRole('tablist')
    await expect.poll(() => shadedSides(list)).toEqual(['right'])
    list.parentElement.style.width = '700px'
    await expect.poll(() => shadedSides(list)).toEqual([])
    list.parentElement.style.width = '260px'
    await expect.poll(() => shadedSides(list)).toEqual(['right'])
    for (const day of DAYS.slice(1)) {
      await userEvent.click(canvas.getByRole('tab', { name: day }).querySelector('[title=Close]'))
    }
    await expect.poll(() => shadedSides(list)).toEqual([])
  }))

test.each([
  ['ltr', '{ArrowRight}'],
  ['rtl', '{ArrowLeft}'],
])('a focused tab is wholly in view, so that its ring shows: %s', (dir, key) =>
  renderStory(<Week dir={dir} activation="manual" />, async ({ canvas, userEvent }) => {
    const view = canvas.getByRole('tablist').getBoundingClientRect()
    await userEvent.tab()
    for (const name of [...DAYS.slice(1), DAYS[0]]) {
      await userEvent.keyboard(key)
      const tab = canvas.getByRole('tab', { name })
      const { left, right } = tab.getBoundingClientRect()
      expect(tab).toHaveFocus()
      expect(Math.max(view.left - left, right - view.right)).toBeLessThan(1)
    }
  }),
)
