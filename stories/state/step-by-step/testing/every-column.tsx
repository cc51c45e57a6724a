import type { StoryContext } from '@storybook/react-vite'
import type { ReactElement } from 'react'
import { within } from 'storybook/test'
import { withClock, type Network } from 'react-pattern-catalog/mocks'
import { Badge } from '#src/ui/badge'
import { Columns } from '#stories/support/demo/layout'
import type { MountContext } from '#stories/support/setup/per-mount'
import type { PlayContext } from '#stories/support/testing/play'
import { APPROACHES, nameOf } from '../approaches'
import type { Library } from '../backend'
import { SandboxView } from '../page/sandbox-view'
import type { ColumnFile } from '../sandbox/run-file'
import { sandboxesOf } from '../sandbox/sandboxes'
import type { SharedStorage } from '../sandbox/storage'
import { fileOf, type Step } from '../step'

type Canvas = StoryContext['canvas']

/** What a step's play function is given. Each action resolves when the column has settled. */
export interface Column {
  canvas: Canvas
  /** One of the browser tabs that run the file, from 1. `canvas` is the first. */
  tab: (number: number) => Canvas
  network: Network<Library>
  storage: SharedStorage
  /** Runs the file afresh. */
  reload: () => Promise<void>
  click: (element: HTMLElement) => Promise<void>
  type: (element: HTMLElement, text: string) => Promise<void>
  /** Moves the stopped clock on. */
  advance: (ms: number) => Promise<void>
  /** The text of each element with this role. */
  texts: (role: string, scope?: Canvas) => string[]
}

function columnsOf(step: Step): [string, ColumnFile][] {
  return (step.stages ?? Object.keys(APPROACHES)).flatMap((id) => {
    const file = fileOf(step.files, id)
    return file ? [[nameOf(id), file]] : []
  })
}

/** Every column that a step has, for its test. */
export function renderEveryColumn(step: Step, context: MountContext): ReactElement {
  const sandboxOf = sandboxesOf(context, step)
  return (
    <Columns>
      {columnsOf(step).map(([name, file]) => (
        <SandboxView
          key={name}
          label={name}
          badge={<Badge>{name}</Badge>}
          step={step}
          sandbox={sandboxOf(file)}
        />
      ))}
    </Columns>
  )
}

/** The clock stops `Date.now`, but RTK Query asks `new Date()` whether its data is stale. */
async function withStoppedDate(run: () => Promise<void>): Promise<void> {
  const RealDate = Date
  globalThis.Date = new Proxy(RealDate, {
    construct: (_, [time = RealDate.now(), ...rest]: unknown[]) =>
      Reflect.construct(RealDate, [time, ...rest]) as Date,
  })
  await run().finally(() => (globalThis.Date = RealDate))
}

/** Runs `play` on each column in turn, on a stopped clock. */
export async function playEveryColumn(
  step: Step,
  context: PlayContext,
  play: (column: Column) => Promise<void>,
): Promise<void> {
  const sandboxOf = sandboxesOf(context, step)
  const { userEvent } = context
  for (const [name, file] of columnsOf(step)) {
    const { network, storage, reload } = sandboxOf(file)
    const column = within(context.canvas.getByLabelText(name))
    const tab = (number: number): Canvas => within(column.getByLabelText(`Tab ${number}`))
    const canvas = tab(1)
    await network.settled()
    await context.step(name, () =>
      withClock((clock) =>
        withStoppedDate(() =>
          play({
            canvas,
            tab,
            network,
            storage,
            reload() {
              reload()
              return network.settled()
            },
            click: (element) => userEvent.click(element).then(network.settled),
            type: (element, text) => userEvent.type(element, text).then(network.settled),
            advance: (ms) => clock.advance(ms, network.settled),
            texts: (role, scope = canvas) =>
              scope.queryAllByRole(role).map(({ textContent }) => textContent),
          }),
        ),
      ),
    )
  }
}
