// @vitest-environment jsdom
import { fireEvent, screen, waitFor } from '@testing-library/dom'
import { createElement as h } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { expect, onTestFinished, test, vi } from 'vitest'
import { DEFAULT_LABELS } from '../patterns/chat-room/labels'
import { Transcript } from '../patterns/chat-room/transcript'
import { Combobox } from '../patterns/combobox'
import { Dialog } from '../patterns/dialog'
import { Menu, MenuButton, MenuItem, MenuList } from '../patterns/menu'
import { Tab, TabList, TabPanel, Tabs } from '../patterns/tabs'
import { ToastProvider, useToast } from '../patterns/toast'
import { Tooltip } from '../patterns/tooltip'

// People test their own apps in jsdom, which has no layout and no observers for it. An overlay
// needs stubs for the top layer, and the other widgets need none.
const nothing = () => undefined
Object.assign(HTMLElement.prototype, {
  showModal: nothing,
  close: nothing,
  showPopover: nothing,
  togglePopover: nothing,
})

function render(element) {
  const root = createRoot(document.body.appendChild(document.createElement('div')))
  onTestFinished(() => root.unmount())
  flushSync(() => root.render(element))
}

test('Tabs take a click and a key', async () => {
  const names = ['Details', 'Reviews']
  const tabs = names.map((value) => h(Tab, { key: value, value }, value))
  const panels = names.map((value) => h(TabPanel, { key: value, value }, `About ${value}`))
  render(h(Tabs, {}, h(TabList, {}, tabs), panels))
  fireEvent.click(screen.getByText('Reviews'))
  await screen.findByRole('tabpanel', { name: 'Reviews' })
  fireEvent.keyDown(screen.getByText('Reviews'), { key: 'ArrowLeft' })
  await screen.findByRole('tabpanel', { name: 'Details' })
})

test('a chat shows its messages', () => {
  const messages = [{ id: '1', author: 'Ana', text: 'Hello' }]
  render(h(Transcript, { name: 'Team', labels: DEFAULT_LABELS, messages, unsent: [] }))
  expect(screen.getByRole('log').textContent).toContain('Hello')
})

test.each(['change', 'input'])('a bare %s event opens a Combobox', async (type) => {
  const props = { search: async () => ['Lima'], getKey: String, getLabel: String, debounceMs: 0 }
  render(h(Combobox, props, (box) => h('input', box.getInputProps())))
  fireEvent[type](screen.getByRole('combobox'), { target: { value: 'Li' } })
  await screen.findByText('1 result')
})

test.each([
  ['a bare focus event', fireEvent.focusIn],
  ['a bare pointer event', fireEvent.pointerOver],
  ['focus()', (button) => button.focus()],
])('%s opens a Tooltip', async (_, open) => {
  const props = { content: 'Kept for 30 days', delayMs: 0 }
  render(h(Tooltip, props, (trigger) => h('button', trigger, 'Delete')))
  open(screen.getByText('Delete'))
  await screen.findByText('Kept for 30 days')
})

test('a Menu opens, and takes a choice', async () => {
  const onSelect = vi.fn()
  const list = h(MenuList, {}, h(MenuItem, { onSelect }, 'Copy'))
  render(h(Menu, {}, h(MenuButton, {}, 'Actions'), list))
  fireEvent.click(screen.getByText('Actions'))
  fireEvent.click(await screen.findByText('Copy'))
  expect(onSelect).toHaveBeenCalledOnce()
})

test('a Dialog opens and closes', async () => {
  render(h(Dialog, { title: 'Settings', trigger: h('button', {}, 'Open') }))
  fireEvent.click(screen.getByText('Open'))
  fireEvent.click(await screen.findByLabelText('Close'))
  await waitFor(() => expect(screen.queryByText('Settings')).toBeNull())
})

test('a toast shows', async () => {
  function Save() {
    const { show } = useToast()
    return h('button', { onClick: () => show({ message: 'Saved' }) }, 'Save')
  }
  render(h(ToastProvider, {}, h(Save)))
  fireEvent.click(screen.getByText('Save'))
  await screen.findAllByText('Saved')
})
