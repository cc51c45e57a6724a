import { createContext, use, useState } from 'react'
import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { Tab, TabList, TabPanel, Tabs } from 'react-pattern-catalog/patterns/tabs'
import preview from '#.storybook/preview'
import { expectFocus, expectFocusAfterKeys } from '../checks'
import { expectSelected } from './checks'
import { Closable } from './tabs.stories'

const renderTabs = (element) =>
  preview
    .meta({ title: 'Tabs' })
    .story({ render: () => element })
    .run()

const DAYS = ['Friday', 'Saturday', 'Sunday']
const Days = createContext()

/** Changes the tabs on F2, without re-rendering `Tabs`. */
function Changing({ from = { days: DAYS }, to, children }) {
  const [state, setState] = useState(from)
  return (
    <div onKeyDown={({ key }) => key === 'F2' && setState(to)}>
      <Days value={state}>{children}</Days>
    </div>
  )
}

function DayTabs() {
  const { days, disabled = [] } = use(Days)
  return days.map((day) => (
    <Tab key={day} value={day} disabled={disabled.includes(day)}>
      {day}
    </Tab>
  ))
}

function Weekend({ mount, ...props }) {
  return (
    <Tabs {...props}>
      <TabList aria-label="Days">
        <DayTabs />
      </TabList>
      {DAYS.map((day) => (
        <TabPanel key={day} value={day} mount={mount}>
          Plans for {day}
        </TabPanel>
      ))}
    </Tabs>
  )
}

test.each([
  ['removes', 'defaultValue', { days: ['Friday', 'Saturday'] }],
  ['disables', 'defaultValue', { days: DAYS, disabled: ['Sunday'] }],
  ['removes', 'value', { days: ['Friday', 'Saturday'] }],
])('when a wrapper %s the tab named by %s, a neighbour is selected', async (_, prop, to) => {
  const onValueChange = vi.fn()
  await renderTabs(
    <Changing to={to}>
      <Weekend {...{ [prop]: 'Sunday' }} onValueChange={onValueChange} />
    </Changing>,
  )
  await page.getByRole('tab', { name: 'Sunday' }).click()
  await userEvent.keyboard('{F2}')
  await expectSelected('Saturday')
  await expectFocus('tab', 'Saturday')
  expect(onValueChange.mock.calls).toEqual([['Saturday']])
})

test('a tab that renders late is selected if the value names it', async () => {
  const onValueChange = vi.fn()
  await renderTabs(
    <Changing from={{ days: ['Friday'] }} to={{ days: DAYS }}>
      <Weekend defaultValue="Sunday" onValueChange={onValueChange} />
    </Changing>,
  )
  await expectSelected('Friday')
  await page.getByRole('tabpanel').click()
  await userEvent.keyboard('{F2}')
  await expectSelected('Sunday')
  await expectFocus('tab', 'Sunday')
  expect(onValueChange).not.toHaveBeenCalled()
})

test('with every tab disabled, the panel stays and the focus is kept', async () => {
  await renderTabs(
    <Changing to={{ days: DAYS, disabled: DAYS }}>
      <Weekend defaultValue="Sunday" />
    </Changing>,
  )
  await page.getByRole('tab', { name: 'Sunday' }).click()
  await expectFocusAfterKeys(userEvent, 'tablist', [['{F2}', 'Days']])
  await expectSelected('Sunday')
})

test.each([
  ['while-selected', ['Saturday']],
  ['once-selected', ['Friday', 'Saturday']],
  ['always', DAYS],
])('mount="%s" leaves %j mounted', async (mount, days) => {
  await renderTabs(
    <Changing>
      <Weekend mount={mount} />
    </Changing>,
  )
  await page.getByRole('tab', { name: 'Saturday' }).click()
  const mounted = page.getByText('Plans for').elements()
  expect(mounted.map((panel) => panel.textContent)).toEqual(days.map((day) => `Plans for ${day}`))
})

test('a held Delete closes one tab', async () => {
  await Closable.run()
  await page.getByRole('tab', { name: 'Recipes' }).click({ position: { x: 8, y: 8 } })
  await expectFocusAfterKeys(userEvent, 'tab', [['{Delete>3/}', 'Books']])
  expect(page.getByRole('tab').elements()).toHaveLength(3)
})

test('a real click on a button that closes its own panel leaves the focus on a tab', async () => {
  await Closable.run()
  await page.getByRole('button', { name: 'Close note' }).click()
  await expectFocus('tab', 'Recipes')
  await page.getByRole('button', { name: 'Lock note' }).click()
  await expectFocus('tab', 'Books')
})
