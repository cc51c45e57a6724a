import { createRef } from 'react'
import { expect, test, vi } from 'vitest'
import { cdp, page, userEvent } from 'vitest/browser'
import type { CodeInputHandle } from 'react-pattern-catalog/patterns/code-input'
import { boxesOf, shownDigits } from './boxes'
import { Empty, InANativeForm, RightToLeft } from './one-time-code.stories'

async function renderInput(args = {}, story = Empty) {
  await story.extend({ args, play: () => undefined }).run()
  return page.getByRole('textbox').element() as HTMLInputElement
}

function clickBox(input: HTMLInputElement, index: number, across = 0.5) {
  const box = boxesOf(input)[index].getBoundingClientRect()
  const x = box.left + box.width * across - input.getBoundingClientRect().left
  return userEvent.click(input, { position: { x, y: 20 } })
}

const cursors = (input: HTMLElement) =>
  boxesOf(input)
    .map((box) => box.getAttribute('data-cursor') ?? '-')
    .join(' ')

test.each([
  ['left-to-right', Empty],
  ['right-to-left', RightToLeft],
])('arrows, Backspace and Delete edit a code in a %s page', async (_, story) => {
  const input = await renderInput({ defaultValue: '' }, story)
  await clickBox(input, 4)
  await userEvent.keyboard('490817{ArrowLeft}{ArrowLeft}{ArrowLeft}{ArrowLeft}{ArrowRight}')
  await expect.poll(() => cursors(input)).toBe('- - - before - -')
  await userEvent.keyboard('{Backspace}x3')
  expect(shownDigits(input)).toBe('493817')
  await userEvent.keyboard('{Delete}')
  expect(shownDigits(input)).toBe('49317')
  await userEvent.keyboard('{Shift>}{ArrowRight}{ArrowRight}{/Shift}')
  await expect.poll(() => cursors(input)).toBe('- - - selected selected -')

  await clickBox(input, 1)
  expect(input.selectionStart).toBe(1)
})

test.each([0.15, 0.85])(
  'a click %s of the way across a box picks it to overwrite',
  async (across) => {
    const input = await renderInput({ defaultValue: '493007' })
    await clickBox(input, 3, across)
    await userEvent.keyboard('81')
    expect(input.value).toBe('493817')
  },
)

test('a real paste of a whole code replaces half of another', async () => {
  const input = await renderInput({ defaultValue: '493817' })
  input.select()
  input.focus()
  await userEvent.cut()
  await userEvent.keyboard('12')
  await userEvent.paste()
  expect(input.value).toBe('493817')
})

test('an input method is left alone until it confirms', async () => {
  const onValueChange = vi.fn()
  const onComplete = vi.fn()
  const input = await renderInput({ defaultValue: '493', onValueChange, onComplete })
  await clickBox(input, 5)
  const compose = (text: string) =>
    cdp().send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    })

  await compose('あ')
  await compose('')
  expect(input.value).toBe('493')

  for (const text of ['８', '８１', '８１７']) await compose(text)
  expect(input.value).toBe('493８１７')
  expect(shownDigits(input)).toBe('493817')
  expect(onValueChange).not.toHaveBeenCalled()

  await cdp().send('Input.insertText', { text: '８１７' })
  expect(input.value).toBe('493817')
  expect(onValueChange.mock.calls).toEqual([['493817']])
  expect(onComplete.mock.calls).toEqual([['493817']])
})

test('the handle has three methods, is stable across renders, and works inside onComplete', async () => {
  const ref = createRef<CodeInputHandle>()
  const onValueChange = vi.fn()
  const input = await renderInput({
    ref: (handle) => void (ref.current = handle),
    onValueChange,
    onComplete: () => ref.current.clear(),
  })
  const handle = ref.current
  expect(Object.keys(handle)).toEqual(['focus', 'select', 'clear'])

  handle.focus()
  await cdp().send('Input.insertText', { text: '493817' })
  expect(onValueChange.mock.calls).toEqual([['493817'], ['']])
  expect(input.value).toBe('')
  expect(ref.current).toBe(handle)
})

test('a reset goes back to the default, unless the form cancels it', async () => {
  const input = await renderInput({ defaultValue: '49' }, InANativeForm)
  await clickBox(input, 5)
  await userEvent.keyboard('38')
  input.form.addEventListener('reset', (event) => event.preventDefault(), { once: true })
  await page.getByRole('button', { name: 'Reset' }).click()
  expect(input.value).toBe('4938')
  await page.getByRole('button', { name: 'Reset' }).click()
  expect(input.value).toBe('49')
})
