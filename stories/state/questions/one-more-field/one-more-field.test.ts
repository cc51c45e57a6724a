// @vitest-environment jsdom
import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import path from 'node:path'
import { fireEvent, screen, waitFor } from '@testing-library/dom'
import { createElement } from 'react'
import { createRoot } from 'react-dom/client'
import ts from 'typescript'
import { afterAll, expect, test } from 'vitest'
import { relativePath, traceImports } from '#scripts/source/trace-imports'
import { STORES, STORES_BY_NAME } from '#bench/stores/list'
import { expectAnswers } from '../expect-answers'
import { createMemoryApi } from '../memory-api'

const DIFF = path.resolve('stories/state/questions/one-more-field/urgent.diff')
const TASK = { id: 1, key: 'rent', owner: 'ada', title: 'Pay the rent', done: false, version: 1 }

// The diff is applied to a copy of the source, and that copy is what runs.
mkdirSync('test-results', { recursive: true })
const copy = mkdtempSync(path.resolve('test-results/one-more-field-'))
afterAll(() => rmSync(copy, { recursive: true, force: true }))
for (const name of ['src', 'tsconfig.json'])
  cpSync(name, path.join(copy, name), { recursive: true })
// Without a repository of its own, git would take the diff's paths from the root of ours.
execFileSync('git', ['init', '--quiet'], { cwd: copy })
const apply = (...flags) =>
  execFileSync('git', ['apply', ...flags, DIFF], { cwd: copy, encoding: 'utf8' })
apply()

const entryOf = (id) => `src/stores/${id}/index.tsx`
const { RequestError, TaskBoard } = await import(path.join(copy, 'src/board/index.ts'))

async function patchedStore(id) {
  return Object.values(await import(path.join(copy, entryOf(id)))).find((each) => each.id === id)
}

/** The lines that the diff adds or changes in these files. */
function linesIn(isIncluded) {
  const stats = apply('--numstat')
    .trim()
    .split('\n')
    .map((line) => line.split('\t'))
  return stats.reduce((sum, [added, , file]) => sum + (isIncluded(file) ? Number(added) : 0), 0)
}

function typeErrors(entries) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile)
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, copy)
  const program = ts.createProgram(
    entries.map((entry) => path.join(copy, entry)),
    { ...options, types: ['vite/client'] },
  )
  return program
    .getSemanticDiagnostics()
    .map(
      ({ file, messageText }) =>
        `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    )
}

/** Follows the field through the board. Each step waits for something else, and then looks once. */
async function checkField(store) {
  const server = createMemoryApi([{ ...TASK, urgent: true }])
  const until = (check) => waitFor(check, { timeout: 10_000 })
  const box = (title = TASK.title) => screen.getByLabelText(`Urgent: ${title}`)
  const saving = (value) =>
    until(() => expect(box().closest('li').getAttribute('aria-busy')).toBe(String(value)))
  const nextSave = () => until(() => server.saves.shift() ?? expect.unreachable('No save was sent'))

  const root = createRoot(document.body.appendChild(document.createElement('div')))
  root.render(createElement(TaskBoard, { store, api: server.api, accounts: ['ada'] }))
  try {
    await saving(false)
    expect(box().checked, 'load').toBe(true)

    fireEvent.click(box())
    await saving(true)
    expect(box().checked, 'optimistic update').toBe(false)
    const edit = await nextSave()
    expect(edit.body, 'request').toEqual({ urgent: false })
    edit.accept()
    await saving(false)
    expect(box().checked, 'response').toBe(false)

    fireEvent.click(box())
    await saving(true)
    const refused = await nextSave()
    refused.fail(new RequestError('status', 'Not allowed', { status: 403 }))
    await saving(false)
    expect(box().checked, 'rollback').toBe(false)
    await until(() => screen.getByText(/as urgent/))

    server.editElsewhere(TASK.id, { title: 'Pay the rent today', urgent: true })
    await until(() => box('Pay the rent today'))
    expect(box('Pay the rent today').checked, 'live update').toBe(true)

    fireEvent.change(screen.getByLabelText('New task'), { target: { value: 'Buy stamps' } })
    fireEvent.click(screen.getByText('Add'))
    expect((await nextSave()).body, 'add').toHaveProperty('urgent', false)
  } finally {
    root.unmount()
  }
}

test.each(STORES.map(({ id }) => id))('with the diff, %s carries the field', async (id) => {
  await checkField(await patchedStore(id))
})

test('a store that drops the field is caught', async () => {
  const store = await patchedStore(STORES[0].id)
  function useRow(key) {
    const row = store.useRow(key)
    return row && { ...row, urgent: false }
  }
  await expect(checkField({ ...store, useRow })).rejects.toThrow(/^load/)
})

test('the diff has the lines that the page says', async () => {
  const stores = Object.entries(STORES_BY_NAME).map(([name, { id }]) => {
    const reached = traceImports(entryOf(id)).files.map(relativePath)
    return [name, linesIn((file) => file.startsWith('src/stores/') && reached.includes(file))]
  })
  const found = {
    types: linesIn((file) => file === 'src/board/types.ts'),
    schema: linesIn((file) => file === 'src/board/task-schema.ts'),
    message: linesIn((file) => file === 'src/board/describe-change.ts'),
    views: linesIn((file) => file.startsWith('src/board/views/')),
    stores: Object.fromEntries(stores),
  }
  await expectAnswers(found, '../answers/one-more-field.json')
})

test('the diff type-checks, and would not without its line in the schema', () => {
  expect(typeErrors(['src/board/index.ts', ...STORES.map(({ id }) => entryOf(id))])).toEqual([])

  apply('--reverse', '--include=src/board/task-schema.ts')
  expect(typeErrors(['src/board/api.ts']).join()).toContain('urgent')
  apply('--include=src/board/task-schema.ts')
}, 180_000)
