import { useState } from 'react'
import { createPortal } from 'react-dom'
import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { renderIn, ROOTS } from '#stories/support/testing/render-in'
import { Accordion, AccordionItem, AccordionPanel, AccordionTrigger } from '../patterns/accordion'
import { Tab, TabList, TabPanel, Tabs } from '../patterns/tabs'

const DAYS = ['Monday', 'Tuesday', 'Wednesday']

/** `parts` has more props for a day's tab or trigger, and `extra` goes beside those. */
function DayTabs({ days = DAYS, parts = {}, extra, panel, ...props }) {
  return (
    <Tabs defaultValue="Monday" {...props}>
      <TabList>
        {days.map((day) => (
          <Tab key={day} value={day} children={day} {...parts[day]} />
        ))}
        {extra}
      </TabList>
      {days.map((day) => (
        <TabPanel key={day} value={day}>
          {day === 'Monday' && panel}
        </TabPanel>
      ))}
    </Tabs>
  )
}

function DayAccordion({ days = DAYS, parts = {}, extra, panel, ...props }) {
  return (
    <Accordion defaultValue="Monday" {...props}>
      {days.map((day) => (
        <AccordionItem key={day} value={day}>
          <AccordionTrigger children={day} {...parts[day]} />
          <AccordionPanel>{day === 'Monday' && panel}</AccordionPanel>
        </AccordionItem>
      ))}
      {extra}
    </Accordion>
  )
}

const render = (element) => renderIn('the document', element)
const part = (container, day) =>
  [...container.querySelectorAll('[aria-controls]')].find((each) => each.textContent === day)
const focusIn = (container) => container.getRootNode().activeElement?.textContent

describe.each([
  ['Tabs', DayTabs, '{ArrowRight}'],
  ['Accordion', DayAccordion, '{ArrowDown}'],
])('%s', (_, Widget, next) => {
  const portal = createPortal(<input aria-label="Note" />, document.body)

  test.each([
    ['a portal beside the parts', { extra: portal }],
    ['a portal inside a part', { parts: { Tuesday: { children: portal } } }],
    ['the row of parts', { extra: <input aria-label="Note" /> }],
  ])('leaves clicks and keys to a field in %s', async (_, props) => {
    const onValueChange = vi.fn()
    render(<Widget {...props} onValueChange={onValueChange} />)
    await page.getByRole('textbox').click()
    await userEvent.keyboard(`b{Home}a {End}d{ArrowLeft}c${next}`)
    await expect.element(page.getByRole('textbox')).toHaveValue('a bcd')
    await expect.element(page.getByRole('textbox')).toHaveFocus()
    expect(onValueChange).not.toHaveBeenCalled()
  })

  test.each([{ display: 'none' }, { visibility: 'hidden' }])(
    'passes over a part with %o',
    async (style) => {
      const container = render(<Widget parts={{ Tuesday: { style } }} />)
      part(container, 'Monday').focus()
      await userEvent.keyboard(next)
      expect(focusIn(container)).toBe('Wednesday')
    },
  )

  test('keeps a closed panel hidden, whatever the page’s CSS', () => {
    const container = render(<Widget extra={<style>{'div[role][id] { display: flex }'}</style>} />)
    const panelId = part(container, 'Tuesday').getAttribute('aria-controls')
    expect(document.getElementById(panelId).checkVisibility()).toBe(false)
  })

  test.each([
    [
      'a link',
      <a href="#" onClick={() => undefined}>
        Tuesday
      </a>,
      ' ',
    ],
    ['a div', <div>Tuesday</div>, '{Enter}'],
    ['a button', <button>Tuesday</button>, ' '],
  ])('with asChild, %s works as the button does', async (_, children, key) => {
    const onValueChange = vi.fn()
    const container = render(
      <div onClick={(event) => event.preventDefault()}>
        <Widget parts={{ Tuesday: { asChild: true, children } }} onValueChange={onValueChange} />
      </div>,
    )
    expect(part(container, 'Tuesday').localName).toBe(children.type)
    part(container, 'Tuesday').focus()
    await userEvent.keyboard(key)
    expect(onValueChange.mock.calls).toEqual([['Tuesday']])
  })

  test.each(ROOTS)('in %s, the focus outlives a closed panel and a removed part', async (root) => {
    function App() {
      const [value, setValue] = useState('Monday')
      const [days, setDays] = useState(DAYS)
      const panel = <button id="next" onClick={() => setValue('Tuesday')} />
      const onKeyUp = ({ key }) => key === 'x' && setDays(DAYS.filter((day) => day !== 'Wednesday'))
      return <Widget {...{ value, days, panel, onKeyUp }} onValueChange={setValue} />
    }
    const container = renderIn(root, <App />)
    container.querySelector('#next').focus()
    await userEvent.keyboard('{Enter}')
    expect(focusIn(container)).toBe(Widget === DayTabs ? 'Tuesday' : 'Monday')
    await userEvent.keyboard('{End}x')
    await expect.poll(() => focusIn(container)).toBe('Tuesday')
  })
})

test('Tab still enters a list whose selected tab is hidden by CSS', async () => {
  const container = render(<DayTabs parts={{ Monday: { style: { display: 'none' } } }} />)
  await expect.poll(() => part(container, 'Tuesday').tabIndex).toBe(0)
})

test('a list that mounts hidden scrolls to its selected tab once it shows', async () => {
  const container = render(
    <div hidden>
      <DayTabs defaultValue="Wednesday" style={{ width: 150 }} />
    </div>,
  )
  await new Promise(requestAnimationFrame)
  container.firstChild.hidden = false
  await expect.poll(() => container.querySelector('[role=tablist]').scrollLeft).toBeGreaterThan(0)
})

test('a tab’s close icon takes a label, and Delete in its portal closes nothing', async () => {
  const onClose = vi.fn()
  const children = createPortal(<input />, document.body)
  render(<DayTabs parts={{ Monday: { onClose, children, labels: { close: 'Sluiten' } } }} />)
  await userEvent.type(page.getByRole('textbox'), '{Delete}')
  expect(onClose).not.toHaveBeenCalled()
  await page.getByTitle('Sluiten').click()
  expect(onClose).toHaveBeenCalledOnce()
})
