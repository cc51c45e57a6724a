import type { TaskStore } from 'react-pattern-catalog/board'
import { withClock } from 'react-pattern-catalog/mocks'
import { pageSettled } from '../../harness/page/measure'
import type { Renders, Requests } from '../../scorecard/schema'
import { answerAll, DEBOUNCE_MS, enter, labelled, mountBoard, UNDO_MS } from './board'
import { whatRenders } from './render-counter'
import { createServer } from './server'

export function countRenders(store: TaskStore, rows: number): Promise<Renders> {
  return withClock(async () => {
    const server = createServer(rows)
    const unmount = mountBoard(store, server, rows)
    await answerAll(server)
    const during = (act: () => void): ReturnType<typeof whatRenders> =>
      whatRenders(() => {
        act()
        return answerAll(server)
      })

    const edit = await during(() => labelled('Send invoice 1').click())
    const live = await during(server.toggle(2))
    // The clock stands still, so the search itself is never sent.
    const keystroke = await during(() => enter('Search tasks', 'i'))
    unmount()
    return { edit, keystroke, live }
  })
}

export function countRequests(store: TaskStore): Promise<Requests> {
  return withClock(async (clock) => {
    const server = createServer(100)
    const unmount = mountBoard(store, server, 20)
    const settle = (): Promise<void> => answerAll(server)
    const click = (name: string) => () => labelled(name).click()
    const loadMore = (): void => document.querySelector<HTMLElement>('[data-load-more]')?.click()

    /** Runs the actions with no response between them, then responds and advances the clock. */
    async function step(acts: (() => void)[], waitMs = 0): Promise<void> {
      for (const act of acts) {
        act()
        await pageSettled()
      }
      await clock.advance(waitMs, settle)
    }
    const type = (...texts: string[]): Promise<void> =>
      step(
        texts.map((text) => () => enter('Search tasks', text)),
        DEBOUNCE_MS,
      )

    await settle()
    await step([server.openSockets])
    await step([loadMore])
    await step([loadMore])
    await step([click('Refresh')])
    await step([1, 2, 3].map(() => click('Send invoice 100')))
    await step([click('Delete Send invoice 99')], UNDO_MS)
    await type('i', 'in', 'inv')
    await type('')
    await step([() => enter('Account', 'lin')])
    await step([server.openSockets])
    unmount()
    return server.sent
  })
}
