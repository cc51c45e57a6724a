import { errorMessage } from '../lib/error-message'

/** A failed scenario. Its message has the step, the cause and the requests. */
export class ScenarioFailure extends Error {
  override readonly name = 'ScenarioFailure'
  readonly step: string

  constructor({
    scenario,
    step,
    requests,
    cause,
  }: {
    scenario?: string
    step: string
    requests: string[]
    cause: unknown
  }) {
    const subject = scenario ? `Scenario “${scenario}”` : 'The scenario'
    const lines = [`${subject} failed at the step “${step}”.`, errorMessage(cause), 'Requests:']
    super([...lines, ...requests.map((request) => `  ${request}`)].join('\n'), { cause })
    this.step = step
  }
}
