import { errorMessage } from '../../lib/error-message'
import { checkOptions } from './check-options'
import type { ExploreOptions, ExploreResult } from './options'
import { createOrderTree, notDeterministic } from './order-tree'
import { followExactly, parseReplay } from './replay'
import { reportFailure } from './report'
import { runOnce, type Run } from './run'
import { followLoosely, shrink, stepsOf } from './shrink'
import type { Chooser } from './steps'

/** Call the result after each run. An earlier run's page could answer a later run's assertions. */
function watchForLeftovers(): () => void {
  if (!('document' in globalThis)) return () => undefined
  const counts = [document.body.childElementCount]
  return () => {
    counts.push(document.body.childElementCount)
    const [before = 0, first = 0, second = 0] = counts
    if (before < first && first < second) {
      throw new Error(
        'Each run leaves its elements in the document, where the next run finds them. ' +
          'Give exploreNetwork a `cleanup` that unmounts, such as Testing Library’s.',
      )
    }
  }
}

/**
 * Runs a test once for each order in which its requests can reach the server and their responses
 * can come back. Rejects with an `OrderError` for the simplest failing order that it can find.
 */
export async function exploreNetwork<Route extends string>(
  options: ExploreOptions<Route>,
): Promise<ExploreResult> {
  checkOptions(options)
  const { maxRuns = 500, seed = 1, label } = options
  const checkLeftovers = options.cleanup ? undefined : watchForLeftovers()
  let previous: Run | undefined

  async function run(choose: Chooser): Promise<Run> {
    options.signal?.throwIfAborted()
    previous?.close()
    previous = await runOnce(options, choose)
    checkLeftovers?.()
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
    if (runs === 1 && !current.reachedRoute) {
      throw new Error(`No request reached a route, so nothing was tried. ${current.describeSeen()}`)
    }
    finish()
  }
  return { runs, exhaustive: tree.exhausted() }
}
