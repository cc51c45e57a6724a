import fc from 'fast-check'
import { createMemoryRouter, createPath } from 'react-router'
import { afterEach, expect, test, vi } from 'vitest'
import { requireSignIn, getReturnPath } from './sign-in'

const returnPath = (next) =>
  getReturnPath(new URL(`https://app.example/sign-in?${new URLSearchParams({ next })}`), '/home')

afterEach(() => vi.unstubAllGlobals())

test('a path in the app is returned unchanged', () => {
  expect(returnPath('/books/3?q=a%26b#reviews')).toBe('/books/3?q=a%26b#reviews')
})

test.each([
  '',
  'books',
  'https://evil.example',
  '//evil.example',
  '/\\evil.example',
  '/\t/evil.example',
  '/.//evil.example',
  '/books/..//evil.example',
  '//',
  'javascript:alert(1)',
])('%j gives the fallback', (next) => {
  expect(returnPath(next)).toBe('/home')
})

test('no mix of slashes, dots and blanks leads out of the app', () => {
  const parts = fc.constantFrom(
    '/',
    '\\',
    '.',
    '..',
    '%2e',
    '%2f',
    '\t',
    '\n',
    ' ',
    '@',
    'evil.example',
  )
  fc.assert(
    fc.property(fc.array(parts), (rest) => {
      const path = returnPath(`/${rest.join('')}`)
      expect(new URL(path, 'https://app.example').origin).toBe('https://app.example')
    }),
    { numRuns: 5000, seed: 1 },
  )
})

async function visitSignedOut(basename, signInPath) {
  const loader = vi.fn()
  const guard = requireSignIn({ isSignedIn: () => false, basename, signInPath })
  const router = createMemoryRouter(
    [
      { path: '/' },
      { path: '/sign-in' },
      { middleware: [guard], children: [{ path: '/loans', loader }] },
    ],
    { basename, initialEntries: [basename] },
  )
  await router.navigate('/loans?sort=due')
  expect(loader).not.toHaveBeenCalled()
  return router.state
}

test('under a basename, the return path does not repeat it', async () => {
  const { location, historyAction } = await visitSignedOut('/library')
  expect(location.pathname).toBe('/library/sign-in')
  expect(new URLSearchParams(location.search).get('next')).toBe('/loans?sort=due')
  expect(historyAction).toBe('PUSH')
})

test('a sign-in path keeps a query of its own', async () => {
  const { location } = await visitSignedOut('/', '/sign-in?reason=loans')
  expect(Object.fromEntries(new URLSearchParams(location.search))).toEqual({
    reason: 'loans',
    next: '/loans?sort=due',
  })
})

test('a private page that is already in the address bar is replaced', async () => {
  vi.stubGlobal('location', { pathname: '/loans' })
  expect((await visitSignedOut('/')).historyAction).toBe('REPLACE')
})

test.each([
  ['/bücher', '/sign-in', '/b%C3%BCcher/sign-in?next=%2Floans%3Fsort%3Ddue'],
  ['/', '/sign-in#form', '/sign-in?next=%2Floans%3Fsort%3Ddue#form'],
])('the basename %s and the sign-in path %s give %s', async (basename, signInPath, expected) => {
  const { location } = await visitSignedOut(basename, signInPath)
  expect(decodeURI(createPath(location))).toBe(decodeURI(expected))
})

test('a hash router’s private page is replaced too', async () => {
  vi.stubGlobal('location', { pathname: '/', hash: '#/loans?sort=due' })
  expect((await visitSignedOut('/')).historyAction).toBe('REPLACE')
})

test('a sign-in page inside the protected route is an error, not a redirect loop', async () => {
  const { errors } = await visitSignedOut('/', '/loans')
  expect(Object.values(errors)[0].message).toMatch('/loans would redirect to itself')
})

test('it throws on a router that ignores middleware', async () => {
  vi.resetModules()
  vi.doMock('react-router', () => ({
    createMemoryRouter: (routes) => createMemoryRouter(routes.map(({ path }) => ({ path }))),
  }))
  const old = await import('./sign-in')
  vi.doUnmock('react-router')
  expect(() => old.requireSignIn({ isSignedIn: () => false })).toThrow('7.15 or later')
})
