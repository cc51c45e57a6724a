import { useEffect } from 'react'
import { describe, expect, test } from 'vitest'
import preview from '#.storybook/preview'
import { defineNetwork } from '../network/network'
import { assertNoUnmountErrors, expectAxeViolation, expectError } from './guards'

const run = (story) =>
  preview
    .meta({ title: 'Guards' })
    .story({ render: () => <p>All is well</p>, ...story })
    .run()

const empty = defineNetwork(() => ({ routes: {} }))
const unnamedButton = () => <button />

test('a story with no errors passes', async () => {
  await expect(run({})).resolves.toBeUndefined()
})

test('stories run under StrictMode', async () => {
  const calls = []
  function Probe() {
    useEffect(() => {
      calls.push('set up')
      return () => void calls.push('clean up')
    }, [])
    return null
  }
  await run({ render: () => <Probe /> })
  expect(calls).toEqual(['set up', 'clean up', 'set up'])
})

describe('a story fails on', () => {
  test.each([
    ['a console error', () => console.error('Lost %s', 'keys'), 'console.error: Lost keys'],
    ['a console warning', () => console.warn('Careful'), 'console.warn: Careful'],
    [
      'an unhandled rejection',
      () => void Promise.reject(new Error('Nobody caught me')),
      'Unhandled rejection: Nobody caught me',
    ],
    ['an uncaught error', () => reportError(new Error('Thrown')), /Uncaught error: .*Thrown/],
    [
      'a request outside any backend',
      () => fetch('/api/nope'),
      'Unhandled API request: GET /api/nope',
    ],
    [
      'a request that its backend does not serve, even one that it does not wait for',
      (context) => void fetch(`${empty(context).url}/nope`, { method: 'POST' }),
      'Unhandled API request: POST /nope',
    ],
  ])('%s', async (_, play, message) => {
    await expect(run({ play })).rejects.toThrow(message)
  })

  test('an axe violation', async () => {
    await expect(run({ render: unnamedButton })).rejects.toThrow('button-name')
  })

  test('an error while it unmounts', async () => {
    function Messy() {
      useEffect(
        () => () => (document.body.dataset.armed ? console.error('Too late') : undefined),
        [],
      )
      return null
    }
    await run({ render: () => <Messy /> })
    document.body.dataset.armed = 'yes'
    await run({})
    delete document.body.dataset.armed
    expect(assertNoUnmountErrors).toThrow('Too late')
  })
})

describe('a pitfall', () => {
  const tags = ['pitfall']
  const warnThenExpect =
    (...warnings) =>
    async (context) => {
      for (const warning of warnings) console.warn(warning)
      await expectError(context, /declared/)
    }
  const expectAxe = (ruleId) => (context) =>
    expectAxeViolation(context, context.canvas.getByRole('button'), ruleId)

  test('passes with the error that it asserts', async () => {
    await expect(run({ tags, play: warnThenExpect('declared') })).resolves.toBeUndefined()
    const play = expectAxe('button-name')
    await expect(run({ tags, render: unnamedButton, play })).resolves.toBeUndefined()
  })

  test('fails when that error does not happen', async () => {
    await expect(run({ tags, play: warnThenExpect() })).rejects.toThrow('there was none')
    const play = expectAxe('label')
    await expect(run({ tags, render: unnamedButton, play })).rejects.toThrow('saw: button-name')
  })

  test('fails on any other error', async () => {
    await expect(run({ tags, play: warnThenExpect('declared', 'other') })).rejects.toThrow('other')
  })

  test('must be tagged as one', async () => {
    await expect(run({ play: (context) => expectError(context, /any/) })).rejects.toThrow(
      'Only a story',
    )
  })
})
