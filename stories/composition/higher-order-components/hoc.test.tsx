import { Component, createContext, forwardRef, lazy, memo } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { withPointer } from 'react-pattern-catalog/patterns/pointer'
import { withAuth } from 'react-pattern-catalog/patterns/with-auth'
import { withErrorBoundary } from 'react-pattern-catalog/patterns/with-error-boundary'
import preview from '#.storybook/preview'

const stack = (component) => withErrorBoundary(withAuth(withPointer(component)))

const render = (element) =>
  preview
    .meta({ title: 'HOCs', parameters: { react: { rootOptions: { onCaughtError() {} } } } })
    .story({ render: () => element })
    .run()

// Here rather than in a story, because the built site shortens the names of functions.
describe.each([
  ['a function', () => function Inbox() {}, 'Inbox'],
  ['a class', () => class Inbox extends Component {}, 'Inbox'],
  ['memo', () => memo(function Inbox() {}), 'Inbox'],
  ['forwardRef', () => forwardRef(function Inbox() {}), 'Inbox'],
  ['memo of forwardRef', () => memo(forwardRef(function Inbox() {})), 'Inbox'],
  [
    'a displayName',
    () =>
      Object.assign(
        memo(() => null),
        { displayName: 'Mail' },
      ),
    'Mail',
  ],
  ['lazy', () => lazy(async () => ({ default: () => null })), 'Anonymous'],
  ['a nameless function', () => () => null, 'Anonymous'],
])('a stack around %s', (_, create, name) => {
  test('is named after every layer', () => {
    expect(stack(create()).displayName).toBe(`withErrorBoundary(withAuth(withPointer(${name})))`)
  })

  test('has its statics, and none of React’s', () => {
    const stacked = stack(Object.assign(create(), { pageSize: 20 }))
    expect(stacked.pageSize).toBe(20)
    expect(Object.keys(stacked)).toEqual(['pageSize', 'displayName'])
  })
})

test('a class’s static methods, getters, symbols and inherited statics survive', () => {
  const tag = Symbol('tag')
  class Page extends Component {
    static layout = 'wide'
    static title = 'Page'
  }
  class Inbox extends Page {
    static title = 'Inbox'
    static type = 'mail'
    static [tag] = true
    static contextType = createContext(null)
    static getDerivedStateFromProps = () => null
    static load() {
      return 'loaded'
    }
    static get heading() {
      return `Your ${this.title}`
    }
  }
  const stacked = stack(Inbox)
  expect([stacked.layout, stacked.heading, stacked.type, stacked[tag], stacked.load()]).toEqual([
    'wide',
    'Your Inbox',
    'mail',
    true,
    'loaded',
  ])
  expect(stacked).not.toHaveProperty('contextType')
  expect(stacked).not.toHaveProperty('getDerivedStateFromProps')
})

test('withAuth outside its provider names both, and withErrorBoundary reports it', async () => {
  const onError = vi.fn()
  const WithoutProvider = withErrorBoundary(
    withAuth(() => null),
    {
      onError,
      FallbackComponent: ({ error }) => <p>Sorry. {error.message}</p>,
    },
  )
  await render(<WithoutProvider />)
  await expect.element(page.getByText(/Sorry.*withAuth.*<AuthProvider>/)).toBeVisible()
  expect(onError).toHaveBeenCalledWith(
    expect.any(Error),
    expect.objectContaining({ componentStack: expect.any(String) }),
  )
})

test('the default fallback copes with a thrown null', async () => {
  const ThrowsNull = withErrorBoundary(() => {
    throw null
  })
  await render(<ThrowsNull />)
  expect(page.getByRole('alert').element().textContent).toBe('This could not be shown. Try again')
})
