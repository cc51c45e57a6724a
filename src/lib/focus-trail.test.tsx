import { expect, onTestFinished, test } from 'vitest'
import { tabStops } from './focus-trail'

test('of a group of radios, Tab stops only at the one that is checked', () => {
  const root = document.body.appendChild(document.createElement('div'))
  onTestFinished(() => root.remove())
  root.innerHTML =
    '<input type="radio" name="size" id="s"><input type="radio" name="size" id="m" checked><input type="radio" name="wrap" id="w">'
  expect(tabStops(root).map(({ id }) => id)).toEqual(['m', 'w'])
})
