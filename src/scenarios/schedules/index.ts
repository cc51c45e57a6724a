import fc from 'fast-check'
import type { TaskStore } from '../../board'
import { errorMessage } from '../../lib/error-message'
import { faults } from '../../mocks'
import { seededRandom } from '../../network/seeded-random'
import { checkEqual } from '../checks'
import { watch } from '../page'
import { fireEventUser } from '../fire-event-user'
import { runScenario, type Scenario } from '../run'
import { createEditLog } from './edit-log'
import { checkNoOverlap, watchVersions } from './invariants'
import { anySchedule, formatSchedule, parseSchedule, type Schedule } from './schedule'
import { STEPS, type StepContext } from './steps'

const hasDuplicate = (rows: { title: string }[]): boolean =>
  new Set(rows.map(({ title }) => title)).size < rows.length

/** If released together, responses would arrive in any order, and a replay could differ. */
async function deliverInOrder({ waiting, network }: StepContext): Promise<void> {
  // Bounded, in case a store answers every response with another request.
  for (let round = 0; round < 100 && waiting().length > 0; round++) {
    for (const { decide } of waiting()) {
      decide()
      await network.settled()
    }
  }
}

function asScenario({ live, additional, steps }: Schedule): Scenario {
  return {
    description:
      'Once everything has settled, the board equals the server and no edit has gone missing.',
    async run(harness) {
      const { board, network, step } = harness
      await harness.mount({ pageSize: 4, live })
      const held = network.takeOver()
      const duplicates = watch(board.root, hasDuplicate)
      const checkVersions = additional ? watchVersions(harness) : undefined
      let titles = 0
      const context: StepContext = {
        ...harness,
        live,
        editLog: createEditLog(harness),
        waiting: held.waiting,
        newTitle: (n) => `${n % 2 ? 'Blue' : 'Red'} ticket ${++titles}`,
      }

      for (const [name, n] of steps) {
        await step(`${name}:${n}`, async () => {
          await STEPS[name](context, n)
          await network.settled()
          context.editLog.readAlerts()
          checkNoOverlap(harness, held.waiting())
          checkVersions?.()
          // A write that timed out may still be applied later. Only a socket would reveal that.
          for (const { request, decide } of held.waiting()) {
            const abandoned = network.log.entries()[request.id - 1]?.outcome === 'aborted'
            if (abandoned && (request.route === 'list' || !live)) decide(faults.drop())
          }
        })
      }

      await step('Once everything has settled', async () => {
        context.catchUp?.()
        await deliverInOrder(context)
        held.end()
        context.deliverFrames?.()
        network.sockets.allow()
        await board.wait(60_000)
        context.editLog.readAlerts()
        // A failed list request shows an error, and it is up to the user to retry.
        if (board.has('button', 'Try again')) await board.press('Try again')
        // Nothing tells a board that a list it has read was behind.
        if (context.catchUp) await board.press('Refresh')
        for (let page = 0; page < 20 && board.has('button', 'Load more'); page++) {
          await board.press('Load more')
        }
        checkEqual('Whether a row showed twice', duplicates(), [false])
        board.expectServerRows()
        board.expectNoStatus()
        context.editLog.check()
        if (additional)
          checkEqual('Calls of `listen` that were not released', harness.listeners(), Number(live))
      })
    },
  }
}

interface Target {
  store: TaskStore
  container: HTMLElement
}

async function run(schedule: Schedule, target: Target): Promise<void> {
  // A back-off's jitter must repeat, or a replay would not. The low bits stay random, because
  // libraries also make ids from this, and those must not repeat from one schedule to the next.
  const realRandom = Math.random
  const seeded = seededRandom(1)
  Math.random = () => (Math.floor(seeded() * 2 ** 16) + realRandom()) / 2 ** 16
  try {
    await runScenario(asScenario(schedule), {
      ...target,
      user: fireEventUser,
      name: 'random schedule',
    })
  } finally {
    Math.random = realRandom
  }
}

/** Runs one schedule, given in the form that a failure prints. */
export function replaySchedule(schedule: string, target: Target): Promise<void> {
  return run(parseSchedule(schedule), target)
}

interface RunOptions extends Target {
  runs: number
  seed: number
  additional?: boolean
  shrink?: boolean
}

/** Runs random schedules. A failure is shrunk, and rejects with the steps that replay it. */
export async function runSchedules({
  runs,
  seed,
  additional = false,
  shrink = true,
  ...target
}: RunOptions): Promise<void> {
  const property = fc.asyncProperty(anySchedule(additional), (schedule) => run(schedule, target))
  const result = await fc.check(property, { numRuns: runs, seed, endOnFailure: !shrink })
  if (!result.failed) return

  const [schedule] = result.counterexample ?? []
  throw new Error(
    [
      `Schedule ${result.numRuns} of seed ${seed} failed, and was shrunk ${result.numShrinks} times. To replay it, use these steps:`,
      schedule ? formatSchedule(schedule) : '',
      errorMessage(result.errorInstance),
    ].join('\n'),
  )
}
