import { expect } from 'storybook/test'
import { pitfallSides } from '#stories/support/demo/pitfall'
import { onMountEnd, perMount, type MountContext } from '#stories/support/setup/per-mount'
import { press, type PlayContext } from '#stories/support/testing/play'
import { recordStates } from '#stories/support/testing/record-states'
import { createWorkshop, type Workshop } from './workshop'

export const defineWorkshop = (create?: () => Worker): ((context: MountContext) => Workshop) =>
  perMount((context) => {
    const made = createWorkshop(create)
    onMountEnd(context, made.close)
    return made
  })

export const workshop = defineWorkshop()

const drawn = ({ canvas }: PlayContext, name: string): Promise<HTMLCanvasElement> =>
  canvas.findByRole<HTMLCanvasElement>('img', { name })

async function visit(context: PlayContext, place: string): Promise<string> {
  await press(context, place, 'radio')
  return (await drawn(context, place)).toDataURL()
}

export async function cancels(context: PlayContext): Promise<void> {
  const { gone, setFault } = workshop(context)
  await context.step(
    'A job that is stuck in a loop is cancelled, and its thread ends',
    async () => {
      setFault('spins')
      await press(context, 'Open the explorer')
      await context.canvas.findByText('40%')
      await press(context, 'Cancel')
      await gone()
      await expect(context.canvas.getByText('Cancelled.')).toBeVisible()
    },
  )
  await context.step('The next job gets a new worker', async () => {
    setFault()
    await press(context, 'Draw again')
    await expect(await drawn(context, 'Seahorses')).toBeVisible()
  })
}

export async function newestWins(context: PlayContext): Promise<void> {
  const { canvas, canvasElement, step } = context
  const { gone, setFault } = workshop(context)
  await step('A new input ends the job that is running', async () => {
    await canvas.findByText('40%')
    setFault()
    await visit(context, 'Island')
    await gone()
  })
  await step('The old picture is never shown under the new name', async () => {
    const names = new Map([[(await drawn(context, 'Island')).toDataURL(), 'Island']])
    const frames = recordStates(canvasElement, () => {
      const picture = canvasElement.querySelector('canvas')
      return picture && `${picture.ariaLabel ?? ''}: ${names.get(picture.toDataURL()) ?? 'new'}`
    })
    await visit(context, 'Elephants')
    await expect(frames.stop()).toEqual(['Island: Island', null, 'Elephants: new'])
  })
}

export async function caches(context: PlayContext): Promise<void> {
  const { jobs, alive } = workshop(context)
  const seahorses = (await drawn(context, 'Seahorses')).toDataURL()
  const before = jobs()
  await context.step('A place that is remembered costs no job', async () => {
    await visit(context, 'Elephants')
    await visit(context, 'Island')
    await expect(await visit(context, 'Seahorses')).toBe(seahorses)
    await expect([jobs() - before, alive()]).toEqual([2, 1])
  })
  await context.step('A fourth pushes out the one that was seen longest ago', async () => {
    await visit(context, 'Whole set')
    await visit(context, 'Seahorses')
    await expect(jobs() - before).toBe(3)
    await visit(context, 'Elephants')
    await expect(jobs() - before).toBe(4)
  })
}

export async function recovers(context: PlayContext): Promise<void> {
  const { canvas, step } = context
  const { setFault, alive } = workshop(context)
  await canvas.findByText('There is not enough memory for this picture.')
  for (const [fault, message] of [
    ['crashes', /The worker failed.*A module that it needs is broken/],
    ['missing', /Its script could not be loaded/],
  ] as const) {
    await step(
      `A worker that ${fault === 'missing' ? 'is missing' : fault} gives a message`,
      async () => {
        setFault(fault)
        await press(context, 'Draw again')
        await expect(await canvas.findByRole('alert')).toHaveTextContent(message)
        await expect(alive()).toBe(0)
      },
    )
  }
  await step('The next job works', async () => {
    setFault()
    await press(context, 'Draw again')
    await expect(await drawn(context, 'Seahorses')).toBeVisible()
  })
}

export async function leavesNothing(context: PlayContext): Promise<void> {
  const { setFault, alive, gone } = workshop(context)
  await context.step('An idle worker ends', async () => {
    await press(context, 'Open the explorer')
    await drawn(context, 'Seahorses')
    await press(context, 'Close the explorer')
    await expect(alive()).toBe(0)
  })
  await context.step('So does a busy one', async () => {
    setFault('hangs')
    await press(context, 'Open the explorer')
    await context.canvas.findByText('40%')
    await press(context, 'Close the explorer')
    await expect(alive()).toBe(0)
    await gone()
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
