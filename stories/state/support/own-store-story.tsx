import { checkScenario } from 'react-pattern-catalog/scenarios'
import { zustandStore as store } from 'react-pattern-catalog/stores/zustand'
import preview from '#.storybook/preview'

/** What docs/own-store.md shows. It is here, and not in its test, so that `tsc` checks it. */
export const playsRollback = preview.meta({ title: 'Own store' }).story({
  render: () => <div />,
  play: ({ canvasElement, userEvent, step }) =>
    checkScenario('rollback', { store, container: canvasElement, user: userEvent, step }),
})
