import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'
import { TaskBoard } from './task-board'

test('an endless delay reaches the store as one that a timer can hold', () => {
  const store = { Provider: ({ options }) => `${options.undoMs} ${options.debounceMs}` }
  const props = { store, accounts: ['ada'], undoMs: Infinity, debounceMs: Infinity }
  expect(renderToString(createElement(TaskBoard, props))).toBe('2147483647 2147483647')
})
