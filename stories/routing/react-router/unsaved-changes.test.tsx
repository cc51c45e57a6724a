import { useState } from 'react'
import { createMemoryRouter, createPath, RouterProvider, useNavigate } from 'react-router'
import { expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { UnsavedChangesGuard } from 'react-pattern-catalog/patterns/route-guards'
import { renderStory } from '#stories/support/testing/render-story'

function Editor({ to }) {
  const [isDirty, setDirty] = useState(true)
  const navigate = useNavigate()
  return (
    <>
      <button onClick={() => navigate(to)}>Go</button>
      <button onClick={() => (setDirty(false), navigate(to))}>Save and go</button>
      <UnsavedChangesGuard when={isDirty} labels={{ leave: 'Discard' }} />
      <UnsavedChangesGuard when={false} />
    </>
  )
}

test.each([
  ['another record asks, although a later guard is off', '/edit?id=2', ['Go', 'Discard']],
  ['the same record does not ask', '/edit?index&tab=a&id=1#notes', ['Go']],
  ['saving and leaving in one event does not ask', '/list', ['Save and go']],
])('%s', async (_, to, buttons) => {
  const router = createMemoryRouter([{ path: '*', element: <Editor to={to} /> }], {
    initialEntries: ['/edit?id=1&tab=a'],
  })
  const address = () => createPath(router.state.location)
  await renderStory(<RouterProvider router={router} />, async () => {
    for (const name of buttons) {
      expect(address()).toBe('/edit?id=1&tab=a')
      await page.getByRole('button', { name, exact: true }).click()
    }
    await expect.poll(address).toBe(to)
    await expect.poll(() => document.querySelector(':modal')).toBe(null)
  })
})
