import { useState } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { Settings } from './overlays'
import { expectGone, find, openDialog, run } from './test-helpers'

describe('Dialog', () => {
  test('has a trigger that does not submit the form around it', () => {
    const onSubmit = vi.fn((event) => event.preventDefault())
    return run(
      <form onSubmit={onSubmit}>
        <Settings trigger={(props) => <button {...props}>Open</button>} />
      </form>,
      async () => {
        await openDialog()
        expect(onSubmit).not.toHaveBeenCalled()
      },
    )
  })

  test('starts on the first control that can take the focus, and lets Escape clear a search', () =>
    run(
      <Settings>
        <button style={{ display: 'none' }}>Hidden</button>
        <div contentEditable={false}>Fixed</div>
        <iframe title="Preview" />
        <input type="search" aria-label="Find" defaultValue="lease" />
      </Settings>,
      async () => {
        await openDialog()
        expect(find('input')).toHaveFocus()
        await userEvent.keyboard('{Escape}')
        expect(find('input')).toHaveValue('')
        await userEvent.keyboard('{Escape}')
        await expectGone('dialog')
      },
    ))

  test('gives its element to an inline ref, and does not reopen on each render', () => {
    const seen = new Set()
    function Notes() {
      const [note, setNote] = useState('')
      return (
        <Settings ref={(element) => void seen.add(element)}>
          <button>First</button>
          <input aria-label="Note" value={note} onChange={({ target }) => setNote(target.value)} />
        </Settings>
      )
    }
    return run(<Notes />, async () => {
      await openDialog()
      await userEvent.keyboard('{Tab}abc')
      expect(find('input')).toHaveValue('abc')
      expect([...seen][0]).toBe(find('dialog'))
    })
  })
})
