import type { Run } from './run'
import { sameMove, sameStep, type Chooser, type Step } from './steps'

const MAX_ATTEMPTS = 200

export const stepsOf = (run: Run): Step[] => run.taken.map(({ step }) => step)

/** Keeps as close to these steps as the run allows, which may send other requests. */
export const followLoosely =
  (steps: Step[]): Chooser =>
  (offered) =>
    steps.flatMap((step) => offered.filter((each) => sameStep(each, step)))[0] ?? offered[0]

/** Ways to bring the step at `index` closer to "in the order sent, and nothing fails". */
function simplerOrders(run: Run, index: number): Step[][] {
  const steps = stepsOf(run)
  const { step, offered = [] } = run.taken[index] ?? {}
  if (!step) return []
  const before = steps.slice(0, index)
  const rest = steps.slice(index)

  const plain: Step = { ...step, fault: undefined }
  const withoutFault = [...before, plain, { ...plain, stage: 'reply' as const }, ...rest.slice(1)]
  const olderFirst = offered
    .slice(
      0,
      offered.findIndex((each) => sameMove(each, step)),
    )
    .filter(({ fault }) => fault === undefined)
    .map((older) => [...before, rest.find((each) => sameMove(each, older)) ?? older, ...rest])
  return step.fault === undefined ? olderFirst : [withoutFault, ...olderFirst]
}

/** Makes a failing run simpler, one step at a time, for as long as it still fails. */
export async function shrink(failed: Run, run: (choose: Chooser) => Promise<Run>): Promise<Run> {
  const tried = new Set<string>()

  async function simplify(current: Run): Promise<Run | undefined> {
    for (const steps of current.taken.flatMap((_, index) => simplerOrders(current, index))) {
      const key = JSON.stringify(steps)
      if (tried.has(key) || tried.size >= MAX_ATTEMPTS) continue
      tried.add(key)
      const attempt = await run(followLoosely(steps))
      if (attempt.failure) return attempt
    }
    return undefined
  }

  let simplest = failed
  for (let next = await simplify(failed); next; next = await simplify(next)) simplest = next
  return simplest
}
