import { errorMessage } from '../../lib/error-message'
import type { ExploreOptions, ExploreResult } from './options'
import { createOrderTree, notDeterministic } from './order-tree'
import { followExactly, parseReplay } from './replay'
import { reportFailure } from './report'
import { runOnce, type Run } from './run'
import { followLoosely, shrink, stepsOf } from './shrink'
import type { Chooser } from './steps'

function checkLimits(options: object): void {
  const least = { maxRuns: 1, maxRequests: 1, timeoutMs: 1, maxFaults: 0, maxTimerMs: 0 }
  for (const [name, minimum] of Object.entries(least)) {
    const value: unknown = Reflect.get(options, name)
    if (value === undefined || (typeof value === 'number' && value >= minimum)) continue
    throw new RangeError(`${name} must be a number, and at least ${minimum}.`)
  }
}

/**
 * Runs a test once for each order in which its requests can reach the server and their responses
 * can come back. Rejects with an `OrderError` for the simplest failing order that it can find.
 */
export async function exploreNetwork<Route extends string>(
  options: ExploreOptions<Route>,
): Promise<ExploreResult> {
  checkLimits(options)
  const { maxRuns = 500, seed = 1, label } = options
  let previous: Run | undefined

  async function run(choose: Chooser): Promise<Run> {
    options.signal?.throwIfAborted()
    previous?.close()
    previous = await runOnce(options, choose)
    return previous
  }

  if (options.replay !== undefined) {
    const { choose, finish } = followExactly(parseReplay(options.replay))
    const replayed = await run(choose)
    if (replayed.failure) throw reportFailure(replayed, 1, label)
    finish()
    return { runs: 1, exhaustive: false }
  }

  const tree = createOrderTree(seed)
  let runs = 0
  while (runs < maxRuns && !tree.exhausted()) {
    const { choose, finish } = tree.nextOrder()
    const current = await run(choose)
    runs++
    if (current.failure) {
      const simplest = await shrink(current, run)
      // A replay string is worth nothing unless it fails again.
      const again = await run(followLoosely(stepsOf(simplest)))
      // The first run passed, and took only the first step on offer. So must any run like it.
      const likeFirstRun = again.taken.every(({ step, offered }) => step === offered[0])
      if (!again.failure || (runs > 1 && likeFirstRun)) {
        const { error } = current.failure
        const evidence = `the same order both passed and failed, with: ${errorMessage(error)}`
        throw notDeterministic(evidence, error)
      }
      throw reportFailure(again, runs, label)
    }
    if (!current.reachedRoute) {
      throw new Error(`No request reached a route, so nothing was tried. ${current.describeSeen()}`)
    }
    finish()
  }
  return { runs, exhaustive: tree.exhausted() }
}
