import { useRef } from 'react'
import { createRoot } from 'react-dom/client'
import { createMemoryRouter, RouterProvider } from 'react-router'
import { expect, onTestFinished, test } from 'vitest'
import { useFocusOnNavigation } from './use-focus-on-navigation'

function Layout() {
  const ref = useRef(null)
  useFocusOnNavigation(ref)
  return (
    <div ref={ref} style={{ height: 100, overflow: 'auto' }}>
      <h1 data-route-heading>Opening hours</h1>
      <p id="jour-férié" style={{ marginTop: 2000 }}>
        Holidays
      </p>
    </div>
  )
}

test('it prefers what the hash names, and leaves scrolling to the router', async () => {
  const host = document.body.appendChild(document.createElement('div'))
  const root = createRoot(host)
  onTestFinished(() => void (root.unmount(), host.remove()))
  const router = createMemoryRouter([{ path: '*', Component: Layout }])
  root.render(<RouterProvider router={router} />)
  await expect.poll(() => host.textContent).not.toBe('')

  host.firstChild.scrollTop = 500
  await router.navigate('/hours#%')
  await expect.poll(() => document.activeElement.textContent).toBe('Opening hours')
  expect(host.firstChild.scrollTop).toBe(500)
  await router.navigate('/hours#jour-f%C3%A9ri%C3%A9')
  await expect.poll(() => document.activeElement.textContent).toBe('Holidays')
})
