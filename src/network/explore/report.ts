import { errorMessage } from '../../lib/error-message'
import { bullets } from '../control-network'
import type { Stage } from '../controls'
import type { Fault } from '../faults'
import type { LoggedRequest } from '../request-log'
import { formatReplay } from './replay'
import type { Run, Taken } from './run'
import { stepsOf } from './shrink'

/** One step of an order that fails. */
export interface ReportedStep {
  request: LoggedRequest
  stage: Stage
  failed: boolean
  /** Such as "the response to `GET /search?q=a` arrived". */
  text: string
}

/** The test fails in this order. `cause` is what it threw. */
export class OrderError extends Error {
  override readonly name = 'OrderError'
  /** Pass it to `exploreNetwork` to run this order alone. */
  readonly replay: string
  readonly steps: ReportedStep[]
  /** How many orders were run up to the first that failed. */
  readonly runs: number

  constructor(message: string, details: Pick<OrderError, 'replay' | 'steps' | 'runs' | 'cause'>) {
    super(message, { cause: details.cause })
    this.replay = details.replay
    this.steps = details.steps
    this.runs = details.runs
  }
}

const LONGEST_BODY = 80

function defaultLabel({ method, path, body }: LoggedRequest): string {
  if (body === undefined) return `${method} ${path}`
  if (typeof body === 'object' && body && 'query' in body && typeof body.query === 'string') {
    const operation = /\b(query|mutation) \w+/.exec(body.query)?.[0]
    const variables = 'variables' in body ? ` ${JSON.stringify(body.variables)}` : ''
    if (operation) return operation + variables
  }
  const json = JSON.stringify(body)
  return `${method} ${path} ${json.length > LONGEST_BODY ? `${json.slice(0, LONGEST_BODY)}…` : json}`
}

function describeFault(fault: Fault): string {
  const { type, ok, status } = fault()
  if (type === 'error') return 'a dropped connection'
  return ok ? `a wrong body (HTTP ${status})` : `HTTP ${status}`
}

/** Names each request, and numbers those that would have the same name. */
function createNamer(taken: Taken[], label: typeof defaultLabel): (step: Taken) => string {
  const labels = new Map(taken.map(({ order, request }) => [order, label(request)]))
  return ({ order }) => {
    const text = labels.get(order) ?? ''
    const alike = [...labels.keys()].filter((each) => labels.get(each) === text)
    const nth = alike.filter((each) => each <= order).length
    return alike.length > 1 ? `\`${text}\` #${nth}` : `\`${text}\``
  }
}

function describeStep({ step, fault }: Taken, name: string): string {
  if (step.stage === 'request') {
    return fault
      ? `${name} failed with ${describeFault(fault)}, and the server did not act on it`
      : `${name} reached the server`
  }
  return fault
    ? `the response to ${name} was lost to ${describeFault(fault)}, after the server had acted`
    : `the response to ${name} arrived`
}

/** How the run differs from one in which nothing fails and nothing is overtaken. */
function surprises(taken: Taken[], nameOf: (step: Taken) => string): string[] {
  const reachesClient = ({ step, fault }: Taken): boolean => step.stage === 'reply' || !!fault
  const result = (each: Taken): string =>
    `the ${each.fault ? 'failure of' : 'response to'} ${nameOf(each)}`

  return taken.flatMap((current, index) => {
    const overtaken = taken
      .slice(index + 1)
      .filter((later) => later.order < current.order)
      .filter((later) => reachesClient(later) === reachesClient(current))
      .map((later) =>
        reachesClient(current)
          ? `${result(current)} came before ${result(later)}`
          : `${nameOf(current)} reached the server before ${nameOf(later)}`,
      )
    return current.fault ? [describeStep(current, nameOf(current)), ...overtaken] : overtaken
  })
}

export function reportFailure(run: Run, runs: number, label = defaultLabel): OrderError {
  const { taken, failure } = run
  const nameOf = createNamer(taken, label)
  const replay = formatReplay(stepsOf(run))
  const steps = taken.map((each) => ({
    request: each.request,
    stage: each.step.stage,
    failed: each.fault !== undefined,
    text: describeStep(each, nameOf(each)),
  }))
  const causes = surprises(taken, nameOf)
  const undelivered = failure?.undelivered.map(label) ?? []

  const paragraphs = [
    causes.length > 0
      ? `The test failed when:${bullets(causes)}`
      : 'The test failed although no request failed or was overtaken.',
    errorMessage(failure?.error),
    steps.length > 0 &&
      `Step by step:${steps.map(({ text }, index) => `\n  ${index + 1}. ${text}`).join('')}`,
    undelivered.length > 0 && `These were still waiting for deliverAll():${bullets(undelivered)}`,
    failure?.skippedTimerMs !== undefined &&
      `A timer of ${failure.skippedTimerMs} ms had yet to fire. ` +
        'If it is a retry or a debounce, raise `maxTimerMs` to wait for it.',
    !run.reachedRoute && `No request reached a route. ${run.describeSeen()}`,
    `To run only this order, pass replay: '${replay}'`,
  ]
  const message = paragraphs.filter(Boolean).join('\n\n')
  return new OrderError(message, { replay, steps, runs, cause: failure?.error })
}
