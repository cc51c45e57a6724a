import { withClock } from '../mocks'
import { formatRequest } from '../mocks/request-log'
import { ScenarioFailure } from './failure'
import { createRig, type Rig, type RigOptions } from './harness'

export type Step = (label: string, body: () => Promise<void> | void) => Promise<void>

export interface ScenarioContext extends Rig {
  step: Step
  /** A further board on the same store, with a server of its own. */
  anotherRig: () => Rig
}

/** A check of the board that touches only the page and the network. */
export interface Scenario {
  /** What must hold, in a sentence. */
  holds: string
  run: (context: ScenarioContext) => Promise<void>
}

export interface RunOptions extends RigOptions {
  /** For the message of a failure. */
  name?: string
  /** Wraps each step, to report on it. */
  step?: Step
  /** Given this, the boards stay on the page until the function that it receives is called. */
  keepMounted?: (dispose: () => void) => void
}

const unreported: Step = async (_label, body) => {
  await body()
}

/** Runs a scenario on a stopped clock. A check that does not hold rejects with a `ScenarioFailure`. */
export async function runScenario(scenario: Scenario, options: RunOptions): Promise<void> {
  const { step: report = unreported, keepMounted } = options
  const rigs: Rig[] = []
  const dispose = (): void => rigs.forEach((rig) => rig.dispose())
  keepMounted?.(dispose)

  function explain(step: string, cause: unknown): ScenarioFailure {
    if (cause instanceof ScenarioFailure) return cause
    const requests = rigs.flatMap(({ network }) => network.log.entries().map(formatRequest))
    return new ScenarioFailure({ scenario: options.name, step, requests, cause })
  }

  const step: Step = (label, body) =>
    report(label, async () => {
      try {
        await body()
      } catch (error) {
        throw explain(label, error)
      }
    })

  try {
    await withClock((clock) => {
      function anotherRig(): Rig {
        const rig = createRig(options, clock)
        rigs.push(rig)
        return rig
      }
      return scenario.run({ ...anotherRig(), step, anotherRig })
    })
  } catch (error) {
    throw explain('Setting up', error)
  } finally {
    if (!keepMounted) dispose()
  }
}
