import { expect, test } from 'vitest'
import { withCatalog } from '../support/catalog'

const open = withCatalog()

/** A fake extension, which records states and can jump to one. */
function installExtension() {
  window.__REDUX_DEVTOOLS_EXTENSION_COMPOSE__ = ({ name }) => {
    const instrument = (createStore) => (reducer, preloaded) => {
      const store = createStore(
        (state, action) => action.jumpTo ?? reducer(state, action),
        preloaded,
      )
      window.connected = { name, store }
      return store
    }
    return (...enhancers) =>
      (createStore) =>
        [...enhancers, instrument].reduceRight((create, enhance) => enhance(create), createStore)
  }
}

// Redux Toolkit looks for the extension as it loads, so only a new page can show this.
test.each(['redux-toolkit', 'rtk-query'])(
  '%s connects to the DevTools, and follows a jump',
  async (id) => {
    const { page } = await open(
      `iframe.html?id=state-${id}--hands-on&globals=network:instant`,
      installExtension,
    )
    const box = page.getByRole('checkbox', { name: 'Book the dentist' })
    const quiet = () =>
      page.locator('[role="status"]:has(bdi:empty)').waitFor({ state: 'attached' })
    await box.waitFor()
    await quiet()
    expect(await page.evaluate(() => window.connected.name)).toBe(`Task board (${id})`)

    await page.evaluate(() => void (window.past = window.connected.store.getState()))
    await box.check()
    await quiet()
    await page.evaluate(() =>
      window.connected.store.dispatch({ type: 'jump', jumpTo: window.past }),
    )
    await expect.poll(() => box.isChecked()).toBe(false)
  },
)

test('zustand does not connect to the DevTools in a production build', async () => {
  const { page } = await open(
    'iframe.html?id=state-zustand--hands-on&globals=network:instant',
    () => {
      window.connections = []
      window.__REDUX_DEVTOOLS_EXTENSION__ = {
        connect({ name }) {
          window.connections.push(name)
          return { init() {}, send() {}, subscribe() {} }
        },
      }
    },
  )
  await page.getByRole('checkbox', { name: 'Book the dentist' }).waitFor()
  expect(await page.evaluate(() => window.connections)).toEqual([])
})
