import { exploreNetwork } from 'react-pattern-catalog/network'
import { expect, test } from 'vitest'
import { search, searchHandler } from './api'
import { SEARCH_URL, server } from './server'

test('it finds the order that fails, and replays it', async () => {
  const explore = (replay) =>
    exploreNetwork({
      routes: () => ({ search: searchHandler(SEARCH_URL) }),
      install: (handlers) => server.use(...handlers),
      replay,
      async test(network) {
        let shown
        for (const query of ['a', 'ab']) search(SEARCH_URL, query).then((text) => (shown = text))
        await network.deliverAll()
        expect(shown).toBe('Results for ab')
      },
    })
  const error = await explore().catch((thrown) => thrown)
  expect(error.message).toContain(
    '`GET /search?q=ab` came before the response to `GET /search?q=a`',
  )
  await expect(explore(error.replay)).rejects.toMatchObject({ replay: error.replay })
})
