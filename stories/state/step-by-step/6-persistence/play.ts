import { expect } from 'storybook/test'
import type { Column } from '../testing/every-column'

export async function play({ reload, storage, tab, texts, type }: Column): Promise<void> {
  const add = (title: string) => type(tab(1).getByRole('textbox'), `${title}{Enter}`)
  async function startWith(text: string): Promise<void> {
    storage.items.set('reading-list', text)
    await reload()
  }

  // Version 1 is migrated. A change reaches the other tab, and survives a reload.
  await startWith('{"version":1,"state":{"title":"Emma"}}')
  await add('Kim')
  await expect(texts('listitem', tab(2))).toEqual(['Emma', 'Kim'])
  await reload()
  await expect(texts('listitem')).toEqual(['Emma', 'Kim'])

  // Storage is full. The change stays on screen, and is saved with the next one.
  storage.setFull(true)
  await add('She')
  await expect(texts('alert').join()).toMatch(/full/)
  storage.setFull(false)
  await add('We')
  await expect(texts('listitem', tab(2))).toEqual(['Emma', 'Kim', 'She', 'We'])
  await expect(texts('alert')).toEqual([])

  // What a newer version saved is never overwritten.
  const newer = '{"version":3,"state":{"shelves":[]}}'
  await startWith(newer)
  await add('Kim')
  await expect(texts('alert').join()).toMatch(/newer version/)
  await expect([...storage.items.values()]).toEqual([newer])

  // Damaged data is copied before it is replaced.
  const damaged = '{"version":2,"state":{"titles":["Em'
  await startWith(damaged)
  await expect(texts('alert').join()).toMatch(/damaged/)
  await add('Kim')
  await expect([...storage.items.values()]).toContain(damaged)
  await expect(texts('listitem', tab(2))).toEqual(['Kim'])

  // Storage that the browser blocks is not called damaged.
  storage.setBlocked(true)
  await reload()
  await expect(texts('alert').join()).toMatch(/blocked/)
  storage.setBlocked(false)
}
