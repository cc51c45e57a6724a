import type { SetupWorker } from 'msw/browser'
import { addons } from 'storybook/preview-api'
import { startTimer } from '../network/timing'
import { COMMAND, NO_SETTINGS, SNAPSHOT, type Command } from './messages'
import { startSession, type Session } from './session'

/** The part of a story's context that the addon reads. `msw` comes from `msw-storybook-addon`. */
interface Context {
  id: string
  viewMode?: string
  abortSignal: AbortSignal
  msw?: SetupWorker
}

// The panel shares the story's thread, so it is not redrawn for each change.
const REPORT_DELAY_MS = 100

let current: { session: Session; mount: AbortSignal } | undefined
let cancelReport: (() => void) | undefined

function report(): void {
  cancelReport?.()
  cancelReport = undefined
  addons.getChannel().emit(SNAPSHOT, current?.session.snapshot())
}

function reportSoon(): void {
  cancelReport ??= startTimer(REPORT_DELAY_MS, report)
}

function onCommand(command: Command): void {
  current?.session.run(command)
  report()
}

export function beforeEach(context: Context): (() => void) | undefined {
  // This runs again when args change, but only a new mount has a new signal.
  if (current?.mount === context.abortSignal) return undefined
  const previous = current?.session.snapshot()
  current?.session.end()
  current = undefined
  // A docs page has no panel.
  if (context.viewMode === 'docs') return undefined

  // Reloading the story keeps the settings, which is the way to hold its first request.
  const settings = previous?.storyId === context.id ? previous.settings : NO_SETTINGS
  const session = startSession(context, settings, reportSoon)
  current = { session, mount: context.abortSignal }
  context.abortSignal.addEventListener('abort', session.end)
  const channel = addons.getChannel()
  channel.off(COMMAND, onCommand)
  channel.on(COMMAND, onCommand)
  reportSoon()
  return session.end
}
