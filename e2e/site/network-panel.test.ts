import { expect, test } from 'vitest'
import { withCatalog } from '../support/catalog'

const open = withCatalog()

test("the Network panel holds, reorders and fails a mock network's requests", async () => {
  const { page, preview } = await open(
    '?path=/story/state-zustand--hands-on&globals=network:instant',
  )
  const tasks = preview.getByRole('list', { name: 'Tasks' }).getByRole('checkbox')
  await tasks.first().waitFor()
  await page.getByRole('tab', { name: 'Network' }).click()
  const panel = page.getByRole('region', { name: 'Network', exact: true })
  await panel
    .getByText(/^GET \/api\/demo-\d+\/tasks/)
    .first()
    .waitFor()

  await panel.getByLabel('Hold requests').check()
  const wasDone = await tasks.first().isChecked()
  await tasks.nth(0).click()
  await tasks.nth(1).click()
  await panel.getByText('2 held').waitFor()

  const saves = panel.getByRole('listitem').filter({ hasText: 'PATCH' })
  await saves
    .nth(1)
    .getByRole('button', { name: /^Release/ })
    .press('Enter')
  await saves.nth(1).getByText('200', { exact: true }).waitFor()
  expect(await saves.nth(1).evaluate((row) => row === document.activeElement)).toBe(true)
  expect(await saves.nth(0).textContent()).toContain('Request held')
  expect(await tasks.first().isChecked()).toBe(!wasDone)

  await saves
    .nth(0)
    .getByRole('button', { name: /^Fail with 500/ })
    .click()
  await saves.nth(0).getByText('500', { exact: true }).waitFor()
  await expect.poll(() => tasks.first().isChecked()).toBe(wasDone)

  // A held request counts as settled, so the story finishes while its first load is held.
  await page.getByRole('button', { name: 'Reload story' }).click()
  await saves.first().waitFor({ state: 'detached' })
  await panel.getByText('Request held').first().waitFor()
  const frame = page.frames().find((each) => each.url().includes('iframe.html'))
  await frame.waitForFunction("window.__STORYBOOK_PREVIEW__.currentRender.phase === 'finished'")
  expect(await tasks.count()).toBe(0)
  await panel.getByLabel('Hold requests').uncheck()
  await tasks.first().waitFor()
})
