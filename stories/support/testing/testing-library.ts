import type { StoryContext } from 'storybook/internal/types'
import { configure, getConfig } from 'storybook/test'
import { WAIT_LIMIT_MS } from 'react-pattern-catalog/mocks'

let ours: unknown
let useAct = true

// The default error prints the whole DOM, and `waitFor` creates one on every failed attempt.
const getElementError = (message: string | null): Error =>
  Object.assign(new Error(message ?? undefined), { name: 'TestingLibraryElementError' })

/**
 * Call before each story: the React renderer sets its own `eventWrapper` after the preview loads.
 * `act` finishes every render at once, so a story about scheduling sets `parameters.act` to false.
 */
export function configureTestingLibrary({ parameters }: Pick<StoryContext, 'parameters'>): void {
  useAct = parameters.act !== false
  const config: { eventWrapper: (dispatch: () => unknown) => unknown } = getConfig()
  const withAct = config.eventWrapper
  if (withAct === ours) return

  // Moving the focus during a commit makes user-event fire events of its own. A second `act`
  // inside the first would make React warn, wrongly, that a component has suspended.
  let acting = false
  function eventWrapper(dispatch: () => unknown): unknown {
    if (acting || !useAct) return dispatch()
    acting = true
    try {
      return withAct(dispatch)
    } finally {
      acting = false
    }
  }
  ours = eventWrapper
  configure({ asyncUtilTimeout: WAIT_LIMIT_MS, eventWrapper, getElementError })
}
