import { useState } from 'react'
import { createPortal } from 'react-dom'
import { fireEvent } from 'storybook/test'
import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { renderIn, ROOTS } from '#stories/support/testing/render-in'
import { Combobox } from '.'

const CITIES = ['Lima', 'Lisbon', 'London']
const search = async () => CITIES

/** Takes more props for the input, the list and each city's option. */
function Cities({ input, list, options = {}, extra, ...props }) {
  return (
    <Combobox
      search={search}
      getKey={(city) => city.toLowerCase()}
      getLabel={String}
      debounceMs={0}
      {...props}
    >
      {(box) => (
        <div {...box.getRootProps()}>
          <input {...box.getInputProps(input)} />
          <button {...box.getButtonProps()} />
          <ul {...box.getListProps(list)}>
            {box.results.items.map((city) => (
              <li key={city} {...box.getOptionProps(city, options[city])}>
                {city}
              </li>
            ))}
          </ul>
          {extra}
        </div>
      )}
    </Combobox>
  )
}

const render = (element) => renderIn('the document', element)
const input = page.getByRole('combobox')
const dataOf = (container) => Object.fromEntries(new FormData(container.querySelector('form')))

/** Opens the list with its first option active. */
async function open(container) {
  container.querySelector('input').focus()
  await userEvent.keyboard('{ArrowDown}')
  await expect.poll(() => container.querySelector('[aria-selected=true]')).not.toBeNull()
}

test.each(ROOTS)('in %s, a form gets the picked key, and resets it', async (root) => {
  const container = renderIn(
    root,
    <form>
      <Cities name="to" defaultValue="London" />
    </form>,
  )
  await open(container)
  await userEvent.keyboard('{Enter}')
  expect(dataOf(container)).toEqual({ to: 'lima' })
  container.querySelector('form').reset()
  await expect.poll(() => dataOf(container)).toEqual({ to: 'london' })
  expect(container.querySelector('input').value).toBe('London')
})

test('a reset clears typed text, though the form stops the event', async () => {
  const container = render(
    <form>
      <Cities />
    </form>,
  )
  container.firstChild.addEventListener('reset', (event) => event.stopPropagation())
  await input.fill('Li')
  container.firstChild.reset()
  await expect.element(input).toHaveValue('')
  await expect.element(input).toHaveAttribute('aria-expanded', 'false')
})

test('the input’s form and required attributes apply to the picked item', async () => {
  const container = render(
    <>
      <form id="trip" />
      <Cities name="to" input={{ form: 'trip', required: true }} />
    </>,
  )
  const form = container.querySelector('form')
  await input.fill('Li')
  expect(form.checkValidity()).toBe(false)
  await page.getByRole('option', { name: 'Lima' }).click()
  expect([form.checkValidity(), dataOf(container)]).toEqual([true, { to: 'lima' }])
  form.reset()
  await expect.element(input).toHaveValue('')
})

test('it is submitted only while neither it nor its fieldset is disabled', () => {
  const container = render(
    <form>
      <Cities name="from" defaultValue="Lima" input={{ disabled: true }} />
      <fieldset disabled>
        <Cities name="to" defaultValue="London" />
      </fieldset>
    </form>,
  )
  expect(dataOf(container)).toEqual({})
  container.querySelector('fieldset').disabled = false
  expect(dataOf(container)).toEqual({ to: 'london' })
})

test.each(['disabled', 'readOnly'])('a %s input neither opens nor clears', async (prop) => {
  render(<Cities defaultValue="Lima" input={{ [prop]: true }} />)
  await page.getByRole('button').click()
  input.element().focus()
  await userEvent.keyboard('{Escape}{ArrowDown}')
  expect(input.element()).toHaveValue('Lima')
  expect(input.element()).toHaveAttribute('aria-expanded', 'false')
})

test.each(ROOTS)('in %s, an aria-disabled option is not picked', async (root) => {
  const onValueChange = vi.fn()
  const container = renderIn(
    root,
    <Cities options={{ Lima: { 'aria-disabled': true } }} onValueChange={onValueChange} />,
  )
  await open(container)
  container.querySelector('li').click()
  await userEvent.keyboard('{Enter}{ArrowDown}{Enter}')
  expect(onValueChange.mock.calls).toEqual([['Lisbon']])
})

test('the arrows pass over a hidden option, both ways', async () => {
  await open(render(<Cities options={{ Lisbon: { style: { display: 'none' } } }} />))
  const active = page.getByRole('option', { selected: true })
  await userEvent.keyboard('{ArrowDown}')
  await expect.element(active).toHaveTextContent('London')
  await userEvent.keyboard('{ArrowUp}')
  await expect.element(active).toHaveTextContent('Lima')
})

test('autofill, which gives no focus, does not open the list', async () => {
  render(<Cities />)
  Reflect.set(HTMLInputElement.prototype, 'value', 'Lima', input.element())
  await fireEvent(input.element(), new Event('input', { bubbles: true }))
  await expect.element(input).toHaveValue('Lima')
  expect(input.element()).toHaveAttribute('aria-expanded', 'false')
})

test('a field in a portal inside the root takes a click', async () => {
  render(<Cities extra={createPortal(<textarea />, document.body)} />)
  await page.getByRole('textbox').click()
  expect(page.getByRole('textbox').element()).toHaveFocus()
})

test.each(['static', 'fixed'])(
  'a %s list closes when its input is scrolled away',
  async (position) => {
    const container = render(
      <div style={{ height: 150, overflow: 'auto' }}>
        <Cities list={{ style: { position, top: 0 } }} />
        <div style={{ height: 1000 }} />
      </div>,
    )
    await open(container)
    // The observer reports after a frame, and must first see the input in view.
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))
    container.firstChild.scrollTop = 500
    await expect.element(input).toHaveAttribute('aria-expanded', 'false')
  },
)

test.each(['disabled', 'readOnly'])('the list closes when its input becomes %s', async (prop) => {
  function App() {
    const [locked, setLocked] = useState(false)
    return <Cities input={{ [prop]: locked, onKeyDown: ({ key }) => setLocked(key === 'F2') }} />
  }
  await open(render(<App />))
  await userEvent.keyboard('{F2}')
  await expect.element(input).toHaveAttribute('aria-expanded', 'false')
})

test('a closed list stays hidden, whatever its own CSS', () => {
  const container = render(<Cities list={{ style: { display: 'grid' } }} />)
  expect(container.querySelector('ul').checkVisibility()).toBe(false)
})

test('deep in a scrolling pane, it does not make the page longer', () => {
  render(
    <div style={{ height: 100, overflow: 'auto' }}>
      <div style={{ height: 9000 }} />
      <Cities />
    </div>,
  )
  expect(document.documentElement.scrollHeight).toBeLessThan(9000)
})
