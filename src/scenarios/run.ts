import { withClock } from '../mocks'
import { formatRequest } from '../network/request-log'
import { ScenarioFailure } from './failure'
import { createHarness, type Harness, type HarnessOptions } from './harness'

export type Step = (label: string, body: () => Promise<void> | void) => Promise<void>

export interface ScenarioContext extends Harness {
  step: Step
  /** A further board on the same store, with a server of its own. */
  addHarness: () => Harness
}

/** A check of the board that touches only the page and the network. */
export interface Scenario {
  /** The expected behaviour, in a sentence. */
  description: string
  run: (context: ScenarioContext) => Promise<void>
}

export interface RunOptions extends HarnessOptions {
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

/** Runs a scenario on a fake clock. A failed check rejects with a `ScenarioFailure`. */
export async function runScenario(scenario: Scenario, options: RunOptions): Promise<void> {
  const { step: report = unreported, keepMounted } = options
  const harnesses: Harness[] = []
  const dispose = (): void => harnesses.forEach((harness) => harness.dispose())
  keepMounted?.(dispose)

  function explain(step: string, cause: unknown): ScenarioFailure {
    if (cause instanceof ScenarioFailure) return cause
    const requests = harnesses.flatMap(({ network }) => network.log.entries().map(formatRequest))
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
      function addHarness(): Harness {
        const harness = createHarness(options, clock)
        harnesses.push(harness)
        return harness
      }
      return scenario.run({ ...addHarness(), step, addHarness })
    })
  } catch (error) {
    throw explain('Setting up', error)
  } finally {
    if (!keepMounted) dispose()
  }
}
