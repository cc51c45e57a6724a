import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'
import { cdp, page, userEvent } from 'vitest/browser'
import { renderIn, ROOTS } from '#stories/support/testing/render-in'
import { CodeInput } from '.'

const HOST_CSS = 'input { position: static; width: 9rem; background: red; color: blue }'

test.each([
  ['a block', {}, 6],
  ['a block, with one digit', {}, 1],
  ['a flex row', { style: { display: 'flex' } }, 6],
  ['a narrow right-to-left page', { dir: 'rtl', style: { width: 200 } }, 6],
  ['a page with CSS for inputs', { children: <style>{HOST_CSS}</style> }, 6],
])('in %s, a plain click on the middle of the input focuses it', async (_, props, length) => {
  renderIn(
    'the document',
    <div {...props}>
      {props.children}
      <CodeInput label="Code" length={length} />
    </div>,
  )
  const input = page.getByRole('textbox').element()
  const { left, top, width, height } = input.getBoundingClientRect()
  expect(document.elementFromPoint(left + width / 2, top + height / 2)).toBe(input)
  expect(input.nextSibling.firstChild.offsetWidth).toBeGreaterThan(24)
  expect(getComputedStyle(input).backgroundColor).toBe('rgba(0, 0, 0, 0)')
  await page.getByRole('textbox').click()
  expect(input).toHaveFocus()
})

test.each(ROOTS)('in %s, it follows the caret, an input method and a reset', async (root) => {
  const container = renderIn(
    root,
    <form>
      <CodeInput label="Code" defaultValue="4" />
    </form>,
  )
  const input = container.querySelector('input')
  input.focus()
  await userEvent.keyboard('{End}93{ArrowLeft}{ArrowLeft}')
  await expect.poll(() => container.querySelector('[data-cursor]').textContent).toBe('9')

  await cdp().send('Input.imeSetComposition', { text: '８', selectionStart: 1, selectionEnd: 1 })
  expect(input.value).toBe('4８93')
  await cdp().send('Input.insertText', { text: '８' })
  expect(input.value).toBe('4893')

  input.form.reset()
  await expect.poll(() => input.value).toBe('4')
})

test.each([0, 2.5, NaN, Infinity])('a length of %s is refused by name', (length) => {
  expect(() => renderToString(<CodeInput label="Code" length={length} />)).toThrow(/`length`/)
})
