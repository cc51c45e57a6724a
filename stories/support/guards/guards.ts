import { pageIdle } from 'react-pattern-catalog/mocks'
import { errorMessage } from '#src/lib/error-message'
import { onMountEnd, perMount, type MountContext } from '../setup/per-mount'

interface ErrorLog {
  /** Errors that no pitfall has expected and no check has reported. */
  errors: string[]
}

// What happened while the last story was being unmounted, after its own checks had run.
let unmountErrors: string[] = []

function format(args: unknown[]): string {
  // Vitest logs an unhandled rejection as the event itself.
  const [first, ...rest] = args.map((arg): unknown =>
    arg instanceof PromiseRejectionEvent ? arg.reason : arg,
  )
  const head = errorMessage(first).replace(/%[sdoO]/g, () => errorMessage(rest.shift()))
  return [head, ...rest.map(errorMessage)].join(' ')
}

/** Records console errors and warnings, uncaught errors and unhandled rejections. */
export const watchErrors = perMount((context): ErrorLog => {
  const log: ErrorLog = { errors: [] }
  // The stories of a docs page share one console, so an error could not be pinned on any of them.
  if (context.viewMode === 'docs') return log

  const original = { error: console.error, warn: console.warn }
  for (const level of ['error', 'warn'] as const) {
    console[level] = (...args: unknown[]) => {
      log.errors.push(`console.${level}: ${format(args)}`)
      // In a test run the failure message carries the text, and an expected error is only noise.
      if (import.meta.env.MODE !== 'test') original[level](...args)
    }
  }

  const onError = (event: ErrorEvent): void => {
    log.errors.push(`Uncaught error: ${event.message}`)
  }
  const onRejection = (event: PromiseRejectionEvent): void => {
    log.errors.push(`Unhandled rejection: ${errorMessage(event.reason)}`)
  }
  window.addEventListener('error', onError)
  window.addEventListener('unhandledrejection', onRejection)

  onMountEnd(context, () => {
    Object.assign(console, original)
    window.removeEventListener('error', onError)
    window.removeEventListener('unhandledrejection', onRejection)
    unmountErrors = log.errors
  })
  return log
})

function report(errors: string[]): void {
  const list = errors.splice(0).map((error) => `- ${error}`)
  if (list.length > 0) throw new Error(`The story had errors:\n${list.join('\n')}`)
}

export async function assertNoErrors(context: MountContext): Promise<void> {
  // The browser reports a rejection as unhandled in a later task.
  await pageIdle()
  report(watchErrors(context).errors)
}

export function assertNoUnmountErrors(): void {
  // Storybook clears its `act` flag one task before the `act` of its own unmount has ended. React
  // then blames whatever another root, such as a scenario's board, happens to render in that task.
  report(
    unmountErrors.splice(0).filter((error) => !error.includes('not configured to support act')),
  )
}

function requirePitfall({ tags }: MountContext): void {
  if (!tags.includes('pitfall'))
    throw new Error('Only a story tagged "pitfall" may expect an error.')
}

/**
 * Asserts that an error matching `pattern` has happened, and allows that error alone. React warns
 * only in development: for its warnings, pass `developmentOnly` so that the built site passes too.
 */
export async function expectError(
  context: MountContext,
  pattern: RegExp,
  { developmentOnly = false } = {},
): Promise<void> {
  requirePitfall(context)
  if (developmentOnly && import.meta.env.PROD) return
  await pageIdle()
  const log = watchErrors(context)
  const others = log.errors.filter((error) => !pattern.test(error))
  if (others.length === log.errors.length) {
    throw new Error(`Expected an error matching ${String(pattern)}, but there was none.`)
  }
  log.errors = others
}

/** Allows a warning that cannot be asserted, because React gives it only once for each page. */
export async function allowWarning(context: MountContext, pattern: RegExp): Promise<void> {
  requirePitfall(context)
  await pageIdle()
  const log = watchErrors(context)
  log.errors = log.errors.filter((error) => !pattern.test(error))
}

/** Asserts that `element` breaks this axe rule and no other, and excludes it from the final check. */
export async function expectAxeViolation(
  context: MountContext,
  element: HTMLElement,
  ruleId: string,
): Promise<void> {
  requirePitfall(context)
  const { default: axe } = await import('axe-core')
  const { violations } = await axe.run(element, { rules: { region: { enabled: false } } })
  const seen = violations.map(({ id }) => id).join(', ')
  if (seen !== ruleId)
    throw new Error(`Expected axe to find ${ruleId}, but saw: ${seen || 'none'}.`)
  element.dataset.expectedAxeViolation = ruleId
}
