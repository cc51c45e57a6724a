import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { createMemoryRouter, MemoryRouter, RouterProvider, useRoutes } from 'react-router'
import { expect, test } from 'vitest'
import { protectedRoute } from '.'

const routes = (signedIn) => [
  { path: '/', element: 'Home' },
  { path: '/sign-in', element: 'Sign in' },
  {
    ...protectedRoute({ isSignedIn: () => signedIn }),
    errorElement: 'Failed',
    children: [{ path: '/loans', element: 'Private' }],
  },
]

async function skipMiddleware({ matches }) {
  const results = matches.map(async (match) => [match.route.id, await match.resolve()])
  return Object.fromEntries(await Promise.all(results))
}

test.each([
  ['signed in', 'Private', true, undefined],
  ['signed out', 'Sign in', false, undefined],
  ['with a dataStrategy that skips middleware', 'Failed', false, skipMiddleware],
])('%s, it shows %j', async (_, shown, signedIn, dataStrategy) => {
  const router = createMemoryRouter(routes(signedIn), { dataStrategy })
  await router.navigate('/loans')
  expect(renderToString(createElement(RouterProvider, { router }))).toBe(shown)
})

test('it throws in declarative mode, which has no middleware', () => {
  const App = () => useRoutes(routes(false))
  const app = createElement(MemoryRouter, { initialEntries: ['/loans'] }, createElement(App))
  expect(() => renderToString(app)).toThrow('data router')
})
