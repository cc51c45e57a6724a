import { afterEach, expect, test, vi } from 'vitest'
import { createSessionStore } from './session-store'

const user = (id, roles = []) => ({ id, name: id, email: `${id}@cafe.example`, roles })
const [noor, ines] = [user('noor'), user('ines')]
const tick = () => new Promise((resolve) => setImmediate(resolve))

afterEach(() => vi.unstubAllGlobals())

/** A store, and its requests. Each waits until `answer` gives it a status, a user or an error. */
async function setUp(first) {
  const calls = []
  vi.stubGlobal('fetch', (_, init) => new Promise((resolve) => calls.push({ ...init, resolve })))
  async function answer(index, reply) {
    if (typeof reply === 'number') calls[index].resolve(new Response(null, { status: reply }))
    else calls[index].resolve(reply instanceof Error ? Promise.reject(reply) : Response.json(reply))
    await tick()
  }
  const store = createSessionStore('/api')
  store.refresh()
  await answer(0, first)
  const state = () => `${store.get().status} ${store.get().user?.id ?? ''}`.trim()
  return { store, calls, answer, state }
}

test.each([
  ['another user', noor, ines, 'signed-in ines'],
  ['a sign-out', noor, 401, 'expired noor'],
  ['a sign-in', 401, noor, 'signed-in noor'],
  ['nothing, if it fails', noor, 503, 'signed-in noor'],
])('a refresh finds %s', async (_, first, second, expected) => {
  const { store, answer, state } = await setUp(first)
  store.refresh()
  await answer(1, second)
  expect(state()).toBe(expected)
})

test('many refreshes make two requests, and keep the object of an unchanged user', async () => {
  const { store, calls, answer } = await setUp(noor)
  const before = store.get()
  for (let i = 0; i < 50; i++) store.refresh()
  await answer(1, noor)
  await answer(2, noor)
  expect(calls).toHaveLength(3)
  expect(store.get()).toBe(before)
})

test('a late sign-in and a late check do not undo a sign-out', async () => {
  const { store, answer, state } = await setUp(401)
  store.signIn({}).catch(() => {})
  void store.signIn({})
  await answer(2, ines)
  store.refresh()
  void store.signOut(ines)
  await answer(4, 204)
  await answer(1, noor)
  await answer(3, ines)
  expect(state()).toBe('signed-out')
})

test('a sign-out holds although a check saw it first', async () => {
  const { store, answer, state } = await setUp(noor)
  void store.signOut(noor)
  store.refresh()
  await answer(2, 401)
  await answer(1, 204)
  expect(state()).toBe('signed-out')
})

test.each([
  ['signIn', 401, noor, 'signed-in noor'],
  ['signOut', noor, 401, 'signed-out'],
])(
  'after a %s whose response is lost, the server is asked',
  async (name, first, truth, expected) => {
    const { store, answer, state } = await setUp(first)
    store[name](noor).catch(() => {})
    await answer(1, new TypeError('Failed to fetch'))
    await answer(2, truth)
    expect(state()).toBe(expected)
  },
)

test('a request of the last user is not sent with the next one’s cookie', async () => {
  const { store, calls } = await setUp(ines)
  await expect(store.request(noor, '/notes')).rejects.toThrow('its session has ended')
  expect(calls).toHaveLength(1)
})

test('a request has the shared options, and a 401 for a replaced token ends nothing', async () => {
  const { store, calls, answer, state } = await setUp(noor)
  store.configure({ credentials: 'include', headers: { Authorization: 'old', 'X-Zone': '1' } })
  store.request(noor, '/notes', { headers: { 'x-zone': '2' } }).catch(() => {})
  expect(calls[1].credentials).toBe('include')
  expect(Object.fromEntries(calls[1].headers)).toMatchObject({
    authorization: 'old',
    'x-zone': '2',
  })
  store.configure({ headers: { Authorization: 'new' } })
  await answer(1, 401)
  expect(state()).toBe('signed-in noor')
})

test('a response that arrives after its user has left is not handed over', async () => {
  const { store, answer } = await setUp(noor)
  const notes = store.request(noor, '/notes').catch(({ message }) => message)
  store.refresh()
  await answer(2, ines)
  await answer(1, ['Noor’s note'])
  expect(await notes).toMatch('its session has ended')
})

test('a new token ends the check in flight, but not a sign-in', async () => {
  const { store, answer, state } = await setUp(401)
  store.refresh()
  store.signIn({}).catch(() => {})
  store.abort()
  await answer(1, ines)
  expect(state()).toBe('signed-out')
  await answer(2, noor)
  expect(state()).toBe('signed-in noor')
})

test('a request may give its headers as a Headers object', async () => {
  const { store, calls } = await setUp(noor)
  store.request(noor, '/notes', { headers: new Headers({ 'X-Zone': '2' }) }).catch(() => {})
  expect(calls[1].headers.get('X-Zone')).toBe('2')
})
