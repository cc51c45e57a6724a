import { describe, expect, test } from 'vitest'
import preview from '#.storybook/preview'
import { step as counter } from './1-counter/step'
import { play as playCounter } from './1-counter/play'
import { step as fetching } from './2-fetch/step'
import { play as playFetch } from './2-fetch/play'
import { step as search } from './3-latest-search/step'
import { play as playSearch } from './3-latest-search/play'
import { step as optimistic } from './4-optimistic-update/step'
import { play as playOptimistic } from './4-optimistic-update/play'
import { step as cache } from './5-shared-cache/step'
import { play as playCache } from './5-shared-cache/play'
import { step as persistence } from './6-persistence/step'
import { play as playPersistence } from './6-persistence/play'
import { step as server } from './7-server-rendering/step'
import { play as playServer } from './7-server-rendering/play'
import { step as migrating } from './8-migrating/step'
import { play as playMigrating } from './8-migrating/play'
import { sandboxesOf } from './sandbox/sandboxes'
import { fileOf } from './step'
import { playEveryColumn, renderEveryColumn } from './testing/every-column'

/** Plays one file of a step, and gives its trace. */
async function playFile(step, file, play) {
  const only = { ...step, files: { file } }
  let trace
  await preview
    .meta({ title: 'Test', parameters: { a11y: { disable: true } } })
    .story({
      render: (_, context) => renderEveryColumn(only, context),
      async play({ context }) {
        await playEveryColumn(only, context, play)
        trace = sandboxesOf(context, only)(file).trace.events()
      },
    })
    .run()
  return trace.map(({ kind, text }) => `${kind} ${text}`)
}

const expectFailure = (step, file, play, message) =>
  playFile(step, file, (column) => expect(play(column)).rejects.toThrow(message))

describe('each play function can fail', () => {
  test.for([
    [
      'a count that does not rise',
      counter,
      playCounter,
      'zustand',
      'state.count + 1',
      '1',
      /basket: 1/,
    ],
    [
      'a swallowed error',
      fetching,
      playFetch,
      'redux-saga',
      'String(error)',
      "'unknown'",
      /the error/,
    ],
    ['no debounce', search, playSearch, 'redux-thunk', 'sleep(300)', 'sleep(100)', /'m', 'ma'/],
    ['no abort', search, playSearch, 'zustand', ', { signal })', ')', /Emma/],
    ['no queue', optimistic, playOptimistic, 'tanstack-query', 'scope:', 'meta:', /on the server/],
    ['no deduplication', cache, playCache, 'zustand', '< STALE_AFTER_MS', '< 0', /\/books/],
    [
      'a first response from before the loan',
      cache,
      playCache,
      'tanstack-query',
      'cancelQueries',
      'isFetching',
      /Middlemarch: 1 left/,
    ],
    [
      'no staleness',
      cache,
      playCache,
      'rtk-query',
      'refetchOnMountOrArgChange: 10,',
      '',
      /No "book" request/,
    ],
    [
      'overwriting newer data',
      persistence,
      playPersistence,
      'zustand',
      'return NEWER',
      '{}',
      /newer version/,
    ],
    [
      'no backup',
      persistence,
      playPersistence,
      'redux-thunk',
      '=== DAMAGED',
      '=== 0',
      /to include/,
    ],
    [
      'a listener that runs twice',
      migrating,
      playMigrating,
      '3-listeners',
      'api.unsubscribe()',
      '',
      /Middlemarch \(3\)/,
    ],
  ])('on %s', async ([, step, play, id, from, to, message]) => {
    const file = fileOf(step.files, id)
    expect(file.script).toContain(from)
    await expectFailure(step, { ...file, script: file.script.replace(from, to) }, play, message)
  })

  test.for(Object.keys(optimistic.broken))('on the snapshot of %s', (name) =>
    expectFailure(optimistic, optimistic.broken[name], playOptimistic, /after both saves failed/),
  )

  test.for(Object.keys(server.broken))('on the shared store of %s', (name) =>
    expectFailure(server, server.broken[name], playServer, /Ben has borrowed Emma/),
  )
})

describe('the trace of the last click', () => {
  test.for([
    ['zustand', ['action add()', 'state count: 2', 'render <Basket>']],
    ['context-reducer', ['action added', 'render <Basket>', 'render <StoreProvider>']],
    ['jotai', ['state countAtom: 2', 'render <Basket>']],
    ['redux-toolkit', ['action basket/added', 'state count: 2', 'render <Basket>']],
  ])('has the state and the renders of %s', async ([id, events]) => {
    const trace = await playFile(counter, fileOf(counter.files, id), playCounter)
    expect(trace).toEqual(['user click Add a book', ...events])
  })

  test.for([
    ['redux-thunk', ['effect thunk starts', 'action books/requested', 'action books/loaded']],
    [
      'redux-saga',
      [
        'action books/requested',
        'effect call(loadBooks)',
        'effect call(getBooks)',
        'effect put(books/loaded)',
        'action books/loaded',
        'effect take(books/requested)',
      ],
    ],
    ['tanstack-query', ['cache ["books"] fetch', 'cache ["books"] success']],
  ])('has the effects and the request of %s', async ([id, events]) => {
    const trace = await playFile(fetching, fileOf(fetching.files, id), playFetch)
    expect(trace.filter((event) => /^(action|effect|cache)/.test(event))).toEqual(events)
    expect(trace.filter((event) => event.startsWith('request'))).toEqual([
      'request GET /books',
      'request GET /books → 200',
    ])
  })
})
