import { useState } from 'react'
import { flushSync } from 'react-dom'
import { expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { createNetwork } from 'react-pattern-catalog/mocks'
import { Dialog } from 'react-pattern-catalog/patterns/dialog'
import { AuthProvider, withAuth } from 'react-pattern-catalog/patterns/with-auth'
import { SuspenseKeepAlive } from '#src/patterns/with-auth/keep-alive'
import { renderStory } from '#stories/support/testing/render-story'
import { createCafeBackend, STAFF } from './backend'

const Name = withAuth(({ auth }) => <p>{auth.user.name}</p>)

test.each([
  ['visibilitychange', () => document.dispatchEvent(new Event('visibilitychange'))],
  ['focus', () => window.dispatchEvent(new Event('focus'))],
  [
    'pageshow',
    () => window.dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })),
  ],
])('after %s, it shows who is signed in by then', async (_, comeBack) => {
  const { url, backend } = createNetwork(createCafeBackend())
  const app = (
    <AuthProvider baseUrl={url} labels={{ expired: 'Verlopen', password: 'Wachtwoord' }}>
      <Name />
    </AuthProvider>
  )
  await renderStory(app, async ({ canvas }) => {
    await canvas.findByText('Noor Haddad')
    backend.setUser(STAFF.ines)
    comeBack()
    await canvas.findByText('Inês Duarte')
    backend.setUser(undefined)
    comeBack()
    await canvas.findByLabelText('Wachtwoord')
    expect(canvas.getByRole('alert').textContent).toBe('Verlopen')
  })
})

test('without Activity, an open dialog is hidden and keeps its text', async () => {
  const controls = {}
  function App() {
    const [mode, setMode] = useState('visible')
    return (
      <div ref={() => void (controls.setMode = setMode)}>
        <SuspenseKeepAlive mode={mode}>
          <Dialog title="New note" defaultOpen>
            <input aria-label="Note" />
          </Dialog>
        </SuspenseKeepAlive>
      </div>
    )
  }
  await renderStory(<App />, async () => {
    await page.getByLabelText('Note', { exact: true }).fill('Order lids')
    flushSync(() => controls.setMode('hidden'))
    await expect.poll(() => document.querySelector(':modal')).toBe(null)
    flushSync(() => controls.setMode('visible'))
    await expect.poll(() => document.querySelector(':modal input')?.value).toBe('Order lids')
  })
})
