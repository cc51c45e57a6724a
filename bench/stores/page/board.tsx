import { createRoot } from 'react-dom/client'
import { TaskBoard, type TaskStore } from 'react-pattern-catalog/board'
import { describeRow, readRows } from '#src/scenarios/page'
import { pageSettled } from '../../harness/page/measure'
import type { Server } from './server'

export const DEBOUNCE_MS = 200
export const UNDO_MS = 5000

/** Renders a board, and returns a function that unmounts it. */
export function mountBoard(store: TaskStore, { api }: Server, pageSize: number): () => void {
  const element = document.body.appendChild(document.createElement('div'))
  const root = createRoot(element)
  const timing = { debounceMs: DEBOUNCE_MS, undoMs: UNDO_MS }
  root.render(
    <TaskBoard store={store} api={api} accounts={['ada', 'lin']} pageSize={pageSize} {...timing} />,
  )
  return () => {
    root.unmount()
    element.remove()
  }
}

/** Answers requests until the board sends no more. */
export async function answerAll(server: Server): Promise<void> {
  await pageSettled()
  for (let responses = server.answer(); responses.length > 0; responses = server.answer()) {
    for (const deliver of responses) deliver()
    await pageSettled()
  }
}

export function find(selector: string): HTMLElement {
  const element = document.querySelector<HTMLElement>(selector)
  if (!element) throw new Error(`The board has nothing that matches ${selector}.`)
  return element
}

export const labelled = (name: string): HTMLElement => find(`[aria-label="${name}"]`)

/** Sets the value of an input or a select as the user would, bypassing React's own setter. */
export function enter(name: string, value: string): void {
  const element = labelled(name)
  Reflect.set(Object.getPrototypeOf(element) as object, 'value', value, element)
  element.dispatchEvent(new Event('change', { bubbles: true }))
}

/** A store that skipped the work would otherwise look fast. */
export function assertRows(expected: Parameters<typeof describeRow>[0][]): void {
  const seen = readRows(document.body)
  if (seen.map(describeRow).join() === expected.map(describeRow).join()) return
  throw new Error(`The board's ${seen.length} rows are not the ${expected.length} expected.`)
}

export function assertOpenCount(tasks: { done: boolean }[]): void {
  const expected = `${tasks.filter(({ done }) => !done).length} open`
  const seen = find('[role="radiogroup"] + [aria-live]').textContent
  if (seen !== expected) throw new Error(`The board says "${seen}", and not "${expected}".`)
}
