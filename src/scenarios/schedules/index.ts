import fc from 'fast-check'
import type { TaskStore } from '../../board'
import { errorMessage } from '../../lib/error-message'
import { faults } from '../../mocks'
import { seededRandom } from '../../mocks/profiles'
import { checkEqual } from '../checks'
import { watch } from '../page'
import { quickUser } from '../fire-event-user'
import { runScenario, type Scenario } from '../run'
import { createLedger } from './edit-log'
import { anySchedule, formatSchedule, parseSchedule, type Schedule } from './schedule'
import { STEPS, type World } from './steps'

const hasDuplicate = (rows: { title: string }[]): boolean =>
  new Set(rows.map(({ title }) => title)).size < rows.length

/** Let go together, responses would land in the browser's order, and a replay could end otherwise. */
async function deliverInOrder({ waiting, network }: World): Promise<void> {
  // Bounded, in case a store answers every response with another request.
  for (let round = 0; round < 100 && waiting().length > 0; round++) {
    for (const { decide } of waiting()) {
      decide()
      await network.settled()
    }
  }
}

function asScenario({ live, steps }: Schedule): Scenario {
  return {
    holds: 'Once all is quiet, the board equals the server and no edit has gone missing.',
    async run(rig) {
      const { board, network, step } = rig
      await rig.mount({ pageSize: 4, live })
      const wire = network.takeOver()
      const duplicates = watch(board.root, hasDuplicate)
      let titles = 0
      const world: World = {
        ...rig,
        live,
        ledger: createLedger(rig),
        waiting: wire.waiting,
        newTitle: (n) => `${n % 2 ? 'Blue' : 'Red'} ticket ${++titles}`,
      }

      for (const [name, n] of steps) {
        await step(`${name}:${n}`, async () => {
          await STEPS[name](world, n)
          await network.settled()
          world.ledger.readAlerts()
          // A write that timed out may still be applied later. Only a socket would tell.
          for (const { request, decide } of wire.waiting()) {
            const abandoned = network.log.entries()[request.id - 1]?.outcome === 'aborted'
            if (abandoned && (request.route === 'list' || !live)) decide(faults.drop())
          }
        })
      }

      await step('Once all is quiet', async () => {
        await deliverInOrder(world)
        wire.end()
        world.deliverFrames?.()
        network.sockets.allow()
        await board.wait(60_000)
        world.ledger.readAlerts()
        // A read that failed is on show as failed, and it is for the user to try again.
        if (board.has('button', 'Try again')) await board.press('Try again')
        for (let page = 0; page < 20 && board.has('button', 'Load more'); page++) {
          await board.press('Load more')
        }
        checkEqual('Whether a row showed twice', duplicates(), [false])
        board.expectServerRows()
        board.expectNoStatus()
        world.ledger.check()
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
    await runScenario(asScenario(schedule), { ...target, user: quickUser, name: 'random schedule' })
  } finally {
    Math.random = realRandom
  }
}

/** Runs one schedule, given in the form that a failure prints. */
export function replaySchedule(schedule: string, target: Target): Promise<void> {
  return run(parseSchedule(schedule), target)
}

/** Runs random schedules. A failure is shrunk, and rejects with the steps that replay it. */
export async function runSchedules({
  runs,
  seed,
  ...target
}: Target & { runs: number; seed: number }): Promise<void> {
  const property = fc.asyncProperty(anySchedule, (schedule) => run(schedule, target))
  const result = await fc.check(property, { numRuns: runs, seed })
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
