import { expect } from 'storybook/test'
import { pitfallSides } from '#stories/support/demo/pitfall'
import { onMountEnd, perMount, type MountContext } from '#stories/support/setup/per-mount'
import { press, type PlayContext } from '#stories/support/testing/play'
import { recordStates } from '#stories/support/testing/record-states'
import { createWorkerTracker, type WorkerTracker } from './worker-tracker'

export const defineTracker = (create?: () => Worker): ((context: MountContext) => WorkerTracker) =>
  perMount((context) => {
    const made = createWorkerTracker(create)
    onMountEnd(context, made.close)
    return made
  })

export const tracker = defineTracker()

const findPicture = ({ canvas }: PlayContext, name: string): Promise<HTMLCanvasElement> =>
  canvas.findByRole<HTMLCanvasElement>('img', { name })

async function visit(context: PlayContext, place: string): Promise<string> {
  await press(context, place, 'radio')
  return (await findPicture(context, place)).toDataURL()
}

export async function cancels(context: PlayContext): Promise<void> {
  const { stopped, setFailure } = tracker(context)
  await context.step(
    'A job that is stuck in a loop is cancelled, and its thread ends',
    async () => {
      setFailure('spins')
      await press(context, 'Open the explorer')
      await context.canvas.findByText('40%')
      await press(context, 'Cancel')
      await stopped()
      await expect(context.canvas.getByText('Cancelled.')).toBeVisible()
    },
  )
  await context.step('The next job gets a new worker', async () => {
    setFailure()
    await press(context, 'Draw again')
    await expect(await findPicture(context, 'Seahorses')).toBeVisible()
  })
}

export async function newestWins(context: PlayContext): Promise<void> {
  const { canvas, canvasElement, step } = context
  const { stopped, setFailure } = tracker(context)
  await step('A new input ends the job that is running', async () => {
    await canvas.findByText('40%')
    setFailure()
    await visit(context, 'Island')
    await stopped()
  })
  await step('The old picture is never shown under the new name', async () => {
    const names = new Map([[(await findPicture(context, 'Island')).toDataURL(), 'Island']])
    const frames = recordStates(canvasElement, () => {
      const picture = canvasElement.querySelector('canvas')
      return picture && `${picture.ariaLabel ?? ''}: ${names.get(picture.toDataURL()) ?? 'new'}`
    })
    await visit(context, 'Elephants')
    await expect(frames.stop()).toEqual(['Island: Island', null, 'Elephants: new'])
  })
}

export async function caches(context: PlayContext): Promise<void> {
  const { jobs, running } = tracker(context)
  const seahorses = (await findPicture(context, 'Seahorses')).toDataURL()
  const before = jobs()
  await context.step('A cached result needs no job', async () => {
    await visit(context, 'Elephants')
    await visit(context, 'Island')
    await expect(await visit(context, 'Seahorses')).toBe(seahorses)
    await expect([jobs() - before, running()]).toEqual([2, 1])
  })
  await context.step('A fourth result evicts the least recently used', async () => {
    await visit(context, 'Whole set')
    await visit(context, 'Seahorses')
    await expect(jobs() - before).toBe(3)
    await visit(context, 'Elephants')
    await expect(jobs() - before).toBe(4)
  })
}

export async function recovers(context: PlayContext): Promise<void> {
  const { canvas, step } = context
  const { setFailure, running } = tracker(context)
  await canvas.findByText('There is not enough memory for this picture.')
  for (const [failure, message] of [
    ['crashes', /The worker failed.*A module that it needs is broken/],
    ['missing', /Its script could not be loaded/],
  ] as const) {
    await step(
      `A worker that ${failure === 'missing' ? 'is missing' : failure} gives a message`,
      async () => {
        setFailure(failure)
        await press(context, 'Draw again')
        await expect(await canvas.findByRole('alert')).toHaveTextContent(message)
        await expect(canvas.getByRole('button', { name: 'Draw again' })).toHaveFocus()
        await expect(running()).toBe(0)
      },
    )
  }
  await step('The next job works', async () => {
    setFailure()
    await press(context, 'Draw again')
    await expect(await findPicture(context, 'Seahorses')).toBeVisible()
  })
}

export async function cleansUpOnUnmount(context: PlayContext): Promise<void> {
  const { setFailure, running, stopped } = tracker(context)
  await context.step('An idle worker is terminated', async () => {
    await press(context, 'Open the explorer')
    await findPicture(context, 'Seahorses')
    await press(context, 'Close the explorer')
    await expect(running()).toBe(0)
  })
  await context.step('A busy worker is terminated', async () => {
    setFailure('hangs')
    await press(context, 'Open the explorer')
    await context.canvas.findByText('40%')
    await press(context, 'Close the explorer')
    await expect(running()).toBe(0)
    await stopped()
  })
}

export async function freezes({ canvasElement, userEvent }: PlayContext): Promise<void> {
  const { broken, fixed } = pitfallSides(canvasElement)

  async function showsProgress(side: typeof broken): Promise<boolean> {
    const shown = recordStates(canvasElement, () =>
      side.queryByRole('progressbar')?.getAttribute('value'),
    )
    await userEvent.click(side.getByRole('button', { name: 'Draw' }))
    await side.findByRole('img')
    return shown.stop().some((value) => Number(value) > 0)
  }

  await expect([await showsProgress(broken), await showsProgress(fixed)]).toEqual([false, true])
}
