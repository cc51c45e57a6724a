import { StrictMode, useEffect, useState } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import * as v from 'valibot'
import { expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import FormUsage from '#stories/composition/render-props/form/usage'
import ActionUsage from '#stories/rendering/optimistic-actions/usage'
import { createMemoryApi } from '#stories/state/questions/memory-api'
import { TaskBoard } from '../board'
import { CartPanel, CartProvider, useCart } from '../patterns/cart'
import { ChatRoom } from '../patterns/chat-room'
import { CodeInput } from '../patterns/code-input'
import { Combobox } from '../patterns/combobox'
import { Form } from '../patterns/form'
import { TextField } from '../patterns/text-field'
import { DEFAULT_LABELS } from '../patterns/with-auth/labels'
import { SignInForm } from '../patterns/with-auth/sign-in-form'
import { zustandStore } from '../stores/zustand'

const chat = <ChatRoom url="/api/chat" name="Garden" author="Ada" />
const field = (name) => page.getByLabelText(name, { exact: true })

/** Shows the server's HTML, and returns a function that hydrates it. */
function serve(element) {
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = renderToString(element)
  onTestFinished(() => container.remove())
  return () =>
    new Promise((resolve) => {
      function Hydrated() {
        useEffect(resolve, [])
        return element
      }
      const root = hydrateRoot(
        container,
        <StrictMode>
          <Hydrated />
        </StrictMode>,
      )
      onTestFinished(() => root.unmount())
    })
}

test.each([
  ['the sign-in form', <SignInForm labels={DEFAULT_LABELS} onSignIn={vi.fn()} />],
  ['Form', <FormUsage />],
  ['a chat message', chat],
])('before hydration, submitting %s goes nowhere', async (_, element) => {
  const frame = document.body.appendChild(document.createElement('iframe'))
  onTestFinished(() => frame.remove())
  const loaded = () => new Promise((resolve) => (frame.onload = resolve))
  frame.srcdoc = renderToString(element)
  await loaded()
  const visits = []
  frame.contentWindow.navigation.addEventListener('navigate', (event) => {
    visits.push(event.destination.url)
    event.preventDefault()
  })
  const form = frame.contentDocument.querySelector('form')
  for (const input of form.querySelectorAll('input')) input.value = 'ada@example.com'
  form.querySelector('input').focus()
  await userEvent.keyboard('{Enter}')

  // A navigation that does happen shows that one would have been seen by now.
  Object.assign(form, { method: 'get', action: '/control' }).requestSubmit()
  await expect.poll(() => visits.at(-1)).toContain('/control')
  expect(visits).toHaveLength(1)
})

test('the sign-in form sends what was typed before hydration', async () => {
  const onSignIn = vi.fn(() => Promise.resolve())
  const hydrate = serve(<SignInForm labels={DEFAULT_LABELS} onSignIn={onSignIn} />)
  await field('Email').fill('ada@example.com')
  await field('Password').fill('horse')
  await userEvent.keyboard('{ArrowLeft}')
  await hydrate()
  await userEvent.keyboard('1{Enter}')
  expect(onSignIn.mock.calls).toEqual([[{ email: 'ada@example.com', password: 'hors1e' }]])
})

test('Form sends what each kind of field got before hydration, and only that', async () => {
  const onSubmit = vi.fn()
  const defaults = { name: 'Ada', notes: '', size: 'S', gift: false, news: true, colour: '' }
  const hydrate = serve(
    <Form defaultValues={defaults} schema={v.any()} onSubmit={onSubmit}>
      {({ getFieldProps, getCheckboxProps }) => (
        <>
          <input aria-label="Name" {...getFieldProps('name')} />
          <textarea aria-label="Notes" {...getFieldProps('notes')} />
          <select aria-label="Size" {...getFieldProps('size')}>
            <option>S</option>
            <option>L</option>
          </select>
          <input aria-label="Gift" {...getCheckboxProps('gift')} />
          <input aria-label="News" {...getCheckboxProps('news')} />
          <input type="color" {...getFieldProps('colour')} />
          <button>Send</button>
        </>
      )}
    </Form>,
  )
  await field('Name').fill('Grace')
  await field('Notes').fill('Ring twice')
  await field('Size').selectOptions('L')
  await field('Gift').click()
  await field('News').click()
  await hydrate()
  await page.getByRole('button').click()
  expect(onSubmit.mock.calls).toEqual([
    [{ name: 'Grace', notes: 'Ring twice', size: 'L', gift: true, news: false, colour: '' }],
  ])
})

function Controlled({ report }) {
  const [text, setText] = useState('')
  const change = ({ target }) => {
    setText(target.value)
    report(target.value)
  }
  return <TextField label="Field" value={text} onChange={change} />
}

function Search({ report }) {
  const search = async (text) => {
    report(text)
    return []
  }
  return (
    <Combobox search={search} getKey={String} getLabel={String} debounceMs={0}>
      {(box) => <input aria-label="Field" {...box.getInputProps()} />}
    </Combobox>
  )
}

test.each([
  ['TextField', Controlled],
  ['Combobox', Search],
  ['CodeInput', ({ report }) => <CodeInput label="Field" onComplete={report} />],
])('%s keeps and reports what was typed before hydration', async (_, Widget) => {
  const report = vi.fn()
  const hydrate = serve(<Widget report={report} />)
  await field('Field').fill('493817')
  await hydrate()
  await expect.poll(() => report.mock.calls).toEqual([['493817']])
  await expect.element(field('Field')).toHaveValue('493817')
})

test('the cart keeps a note that was typed before hydration', async () => {
  const Note = () => <p>Note: {useCart().notes.giftMessage}</p>
  const hydrate = serve(
    <CartProvider ordersUrl="/api/orders">
      <CartPanel formatCents={String} />
      <Note />
    </CartProvider>,
  )
  await field('Gift message').fill('Enjoy')
  await hydrate()
  await expect.element(page.getByText('Note: Enjoy')).toBeVisible()
})

test('the chat sends what was typed before hydration', async () => {
  // It never opens, so the message waits in the transcript.
  vi.stubGlobal(
    'WebSocket',
    class extends EventTarget {
      static OPEN = 1
      close() {}
    },
  )
  onTestFinished(() => vi.unstubAllGlobals())
  const hydrate = serve(chat)
  await field('Message').fill('Hello')
  await hydrate()
  await userEvent.keyboard('{Enter}')
  await expect.element(page.getByRole('log')).toHaveTextContent('Hello')
})

test('the board adds the task that was typed before hydration', async () => {
  const { api, saves } = createMemoryApi([])
  const hydrate = serve(<TaskBoard store={zustandStore} api={api} accounts={['ada', 'grace']} />)
  await field('Account').selectOptions('grace')
  await page.getByRole('radio', { name: 'Open' }).click()
  await field('New task').fill('Buy stamps')
  await hydrate()
  await userEvent.keyboard('{Enter}')
  await expect.poll(() => saves[0]?.body).toMatchObject({ owner: 'grace', title: 'Buy stamps' })
  await expect.element(page.getByRole('radio', { name: 'Open' })).toBeChecked()
})

test('the Usage of Optimistic Actions posts what was typed before hydration', async () => {
  const fetch = vi.spyOn(window, 'fetch').mockResolvedValue(new Response())
  onTestFinished(() => fetch.mockRestore())
  const hydrate = serve(<ActionUsage />)
  await page.getByRole('textbox').fill('Lovely')
  await hydrate()
  await userEvent.keyboard('{Enter}')
  await expect.poll(() => fetch.mock.lastCall?.[1].body).toBe('Lovely')
  await expect.element(page.getByRole('textbox')).toHaveValue('')
})
