import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { STORES } from '#bench/stores/list'
import { createMemoryApi } from '#stories/state/questions/memory-api'
import { renderIn, ROOTS } from '#stories/support/testing/render-in'
import { RequestError, TaskBoard } from '.'
import { zustandStore } from '../stores/zustand'
import { DEFAULT_LABELS } from './views/labels'

const TASKS = [1, 2].map((id) => ({
  id,
  key: `${id}`,
  owner: '0',
  title: `${id}`,
  done: false,
  version: 1,
}))

async function renderBoard({ root = 'the document', wrap = (board) => board, ...props }) {
  const server = createMemoryApi(TASKS)
  const board = (
    <TaskBoard store={zustandStore} api={server.api} accounts={['0']} undoMs={600_000} {...props} />
  )
  const container = renderIn(root, wrap(board))
  await expect.poll(() => container.querySelectorAll('li').length).toBe(2)
  return { container, ...server }
}

test('no English is left once every label is replaced', async () => {
  // Each label becomes its number, and the tasks have no letters either.
  const names = Object.keys(DEFAULT_LABELS)
  const text = (name) => `#${names.indexOf(name)}#`
  const labels = Object.fromEntries(
    names.map((name) => [
      name,
      typeof DEFAULT_LABELS[name] === 'string' ? text(name) : () => text(name),
    ]),
  )
  const { container, saves, editElsewhere } = await renderBoard({ labels })
  const click = (name) =>
    page
      .getByRole('button', { name: text(name) })
      .first()
      .click()
  async function expectLabel(name) {
    await expect.poll(() => container.innerHTML).toContain(text(name))
    const attributes = [...container.querySelectorAll('*')].flatMap((element) =>
      ['aria-label', 'title', 'placeholder'].map((each) => element.getAttribute(each)),
    )
    expect([container.textContent, ...attributes].join('')).not.toMatch(/[a-z]/i)
  }

  editElsewhere(1, { title: '11' })
  await expectLabel('announceRenamedElsewhere')
  await click('add')
  await expectLabel('titleMissing')
  await click('rename')
  await expectLabel('cancel')
  await userEvent.keyboard('3{Enter}')
  await expectLabel('saving')
  saves[0].fail(new Error('Lost'))
  await expectLabel('failure')
  await click('delete')
  await expectLabel('deleted')
  await click('undo')
  await expectLabel('announceRestored')
  await page.getByRole('radio', { name: text('done') }).click()
  await expectLabel('empty')
})

test.each(STORES)('$id tells the label what failed, and how', async (store) => {
  const failure = ({ change, outcome }) => `${change.type} ${outcome}`
  const { container, saves } = await renderBoard({ store, labels: { failure } })
  container.querySelector('li input').click()
  await expect.poll(() => saves.length).toBe(1)
  saves[0].fail(new RequestError('status', 'No', { status: 403 }))
  await expect.element(page.getByRole('alert')).toHaveTextContent('edit rejected')
})

test('a form around the board neither submits nor resets its fields', async () => {
  const onSubmit = vi.fn((event) => event.preventDefault())
  const { container } = await renderBoard({
    wrap: (board) => (
      <form onSubmit={onSubmit}>
        {board}
        <button />
      </form>
    ),
  })
  await page.getByRole('radio', { name: 'Open' }).click()
  await userEvent.type(page.getByRole('searchbox'), '{Enter}')
  container.firstChild.reset()
  expect(page.getByRole('radio', { name: 'Open' }).element()).toBeChecked()
  expect([...new FormData(container.firstChild)]).toEqual([])
  expect(onSubmit).not.toHaveBeenCalled()
})

test.each(ROOTS)('in %s, the focus outlives a delete, and a field keeps its undo', async (root) => {
  const { container } = await renderBoard({ root })
  const rows = () => container.querySelectorAll('li').length
  container.querySelector('[aria-label="Delete 1"]').focus()
  await userEvent.keyboard('{Enter}')
  await expect.poll(() => container.getRootNode().activeElement?.ariaLabel).toBe('2')

  container.querySelector('[aria-label="New task"]').focus()
  await userEvent.keyboard('a{Control>}z{/Control}')
  expect(rows()).toBe(1)
  await userEvent.keyboard('{Control>}z{/Control}')
  await expect.poll(rows).toBe(2)
})
