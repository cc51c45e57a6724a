// @vitest-environment jsdom
import { cleanup, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { exploreNetwork } from 'react-pattern-catalog/network'
import { expect, test } from 'vitest'
import { searchHandler } from './api'
import { Search } from './search'
import { SEARCH_URL, server } from './server'

const explore = (fixed) =>
  exploreNetwork({
    routes: () => ({ search: searchHandler(SEARCH_URL) }),
    install: (handlers) => server.use(...handlers),
    cleanup,
    async test(network) {
      render(<Search url={SEARCH_URL} fixed={fixed} />)
      await userEvent.type(screen.getByRole('searchbox'), 'ab')
      await network.deliverAll()
      expect(screen.getByRole('status').textContent).toBe('Results for ab')
    },
  })

test('the broken search fails', async () => {
  await expect(explore(false)).rejects.toThrow('came before the response to `GET /search?q=a`')
})

test('the fixed search passes every order', async () => {
  expect(await explore(true)).toMatchObject({ runs: 6, exhaustive: true })
})
