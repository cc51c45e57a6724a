import type { ReactElement } from 'react'
import type { StoryContext } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import type { TaskStore } from 'react-pattern-catalog/board'
import type { ScenarioReport } from '#bench/scorecard/schema'
import { CheckFailure } from '#src/scenarios/checks'
import {
  runScenario,
  ScenarioFailure,
  SCENARIOS,
  type Scenario,
  type AnyScenarioId,
  type Step,
} from '#src/scenarios/list'
import { defineNetwork } from '#stories/support/network/network'
import { onMountEnd, perMount, type MountContext } from '#stories/support/setup/per-mount'
import { BoardDemo } from './board-demo'
import { createDemoBackend } from './demo-tasks'
import { createProgress, ScenarioView } from './scenario-view'

/** Where a store fails a scenario, and how. Any other result, a pass included, fails the story. */
export interface KnownFailure {
  step: string
  check: string
  seen: string
  why: string
}

export interface BoardArgs {
  pageSize: number
  debounceMs: number
  undoMs: number
}

type PlayContext = MountContext &
  Pick<StoryContext, 'canvasElement' | 'reporting' | 'step' | 'title' | 'userEvent'>

interface HandsOnStory {
  args: BoardArgs
  argTypes: Record<keyof BoardArgs, object>
  render: (args: BoardArgs, context: MountContext) => ReactElement
}

interface ScenarioStory {
  parameters: object
  render: (args: unknown, context: MountContext) => ReactElement
  play: (context: PlayContext) => Promise<void>
}

export const demoNetwork = defineNetwork(createDemoBackend)
const progressOf = perMount(createProgress)

const range = (min: number, max: number, step: number): object => ({
  control: { type: 'range', min, max, step },
})

export function handsOn(store: TaskStore): HandsOnStory {
  return {
    args: { pageSize: 5, debounceMs: 200, undoMs: 5000 },
    argTypes: {
      pageSize: range(1, 20, 1),
      debounceMs: range(0, 1000, 50),
      undoMs: range(1000, 10_000, 500),
    },
    render: (args, context) => <BoardDemo store={store} network={demoNetwork(context)} {...args} />,
  }
}

async function play(
  store: TaskStore,
  scenario: Scenario,
  known: KnownFailure | undefined,
  context: PlayContext,
): Promise<void> {
  const { report } = progressOf(context)
  const container = context.canvasElement.querySelector<HTMLElement>('[data-boards]')
  if (!container) throw new Error('The scenario’s view is not on the page.')
  let failure: ScenarioFailure | undefined

  const step: Step = async (label, body) => {
    if (failure) throw failure
    await context.step(label, async () => {
      report({ label, state: 'running' })
      try {
        await body()
        report({ label, state: 'passed' })
      } catch (error) {
        failure = error instanceof ScenarioFailure ? error : undefined
        report({ label, state: 'failed', failure })
        // A known failure is not rethrown, or Storybook would mark the story as failed.
        if (!failure || !known) throw error
      }
    })
  }

  await runScenario(scenario, {
    store,
    container,
    user: context.userEvent,
    step,
    keepMounted: (dispose) => onMountEnd(context, dispose),
  }).catch((error: unknown) => {
    if (!known || error !== failure) throw error
  })

  // The scorecard is made from these reports. The board's own checks also come this way.
  const result: ScenarioReport = { store: store.id, title: context.title, passed: !failure }
  if (Object.values<Scenario>(SCENARIOS).includes(scenario)) {
    context.reporting.addReport({ type: 'scenario', status: 'passed', result })
  }

  if (!known) return
  const { why, ...expected } = known
  await expect(
    failure?.cause instanceof CheckFailure
      ? { step: failure.step, check: failure.cause.check, seen: failure.cause.seen }
      : failure,
    'the known failure',
  ).toEqual(expected)
}

/** The story in which `store` runs a scenario. */
export function scenarioStory(
  store: TaskStore,
  scenario: Scenario,
  known?: KnownFailure,
): ScenarioStory {
  return {
    parameters: { controls: { disable: true } },
    render: (_args, context) => (
      <ScenarioView
        description={scenario.description}
        progress={progressOf(context)}
        why={known?.why}
      />
    ),
    play: (context) => play(store, scenario, known, context),
  }
}

/** The same, by the scenario's id. */
export function scenariosOf(
  store: TaskStore,
  knownFailures: Partial<Record<AnyScenarioId, KnownFailure>> = {},
): (id: AnyScenarioId) => ScenarioStory {
  return (id) => scenarioStory(store, SCENARIOS[id], knownFailures[id])
}
