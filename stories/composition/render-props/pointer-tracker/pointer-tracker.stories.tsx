import { createPortal } from 'react-dom'
import { useState, type ReactNode } from 'react'
import { expect, fn } from 'storybook/test'
import { faults } from 'react-pattern-catalog/mocks'
import { PointerTracker } from 'react-pattern-catalog/patterns/pointer'
import preview from '#.storybook/preview'
import { Button } from '#src/ui/button'
import { Demo } from '#stories/support/demo/layout'
import { defineNetwork } from '#stories/support/network/network'
import { createTrailBackend } from './backend'
import { AWAY_TEXT, checkPad } from './check-pad'
import { Pad, type PadProps } from './pad'
import { simulatePointer } from './simulate-pointer'
import { Trail, type TrailProps } from './trail'

const trail = defineNetwork(createTrailBackend)

const meta = preview
  .type<{ args: Pick<TrailProps, 'touchAction'> & { onButtonClick: () => void } }>()
  .meta({
    title: 'Composition/Render Props/Pointer Tracker',
    args: { touchAction: 'pan-y', onButtonClick: fn() },
    argTypes: {
      touchAction: { control: 'inline-radio', options: ['pan-y', 'none'] },
      onButtonClick: { table: { disable: true } },
    },
    render: ({ touchAction }, context) => (
      <Demo>
        <Trail apiUrl={trail(context).url} touchAction={touchAction} />
      </Demo>
    ),
  })

const noControls = { controls: { disable: true } }

function TrackedPad(props: Omit<PadProps, 'label' | 'pointer'>): ReactNode {
  return (
    <Demo>
      <PointerTracker>
        {(pointer) => <Pad label="Trackpad test" pointer={pointer} {...props} />}
      </PointerTracker>
    </Demo>
  )
}

export const HandsOn = meta.story({ name: 'Hands-on' })

export const Loading = meta.story({
  beforeEach: (context) => void trail(context).holdAll('heights'),
})

export const Failed = meta.story({
  beforeEach: (context) =>
    trail(context).failAll('heights', faults.status(503, 'The map is being updated')),
})

export const FingerReadsTheChart = meta.story({
  name: 'A chart follows a touch, and your own handler and style still apply',
  tags: ['behaviour'],
  async play({ canvas, step }) {
    const chart = await canvas.findByRole('figure', { name: 'Heights' })
    const { width } = chart.getBoundingClientRect()
    const finger = simulatePointer(chart, 'touch', 101)
    await expect(getComputedStyle(chart).touchAction).toBe('pan-y')

    await step('The reading follows the finger, as far as the end', async () => {
      await finger.down(width / 2, 80)
      await expect(chart).toHaveTextContent('540 m at 10 km')
      await finger.drag(width + 50, 80)
      await expect(chart).toHaveTextContent('185 m at 20 km')
    })
    await step('Lifting it sets the slider', async () => {
      await finger.up(width / 4, 80)
      await expect(canvas.getByRole('slider', { name: 'Distance' })).toHaveValue('5')
    })
  },
})

export const MousePenAndTouch = meta.story({
  name: 'One mouse, pen or finger is tracked at a time',
  tags: ['behaviour'],
  parameters: noControls,
  render: () => <TrackedPad />,
  play: checkPad,
})

export const RightToLeft = meta.story({
  name: 'In right-to-left text, x still counts from the left',
  tags: ['behaviour'],
  globals: { direction: 'rtl' },
  parameters: noControls,
  render: () => <TrackedPad />,
  play: checkPad,
})

export const PreventDefault = meta.story({
  name: 'Your handler can cancel a move, but not a release',
  tags: ['behaviour'],
  parameters: noControls,
  render: () => (
    <TrackedPad
      onPointerMove={(event) => event.preventDefault()}
      onPointerUp={(event) => event.preventDefault()}
    />
  ),
  async play({ canvas }) {
    const finger = simulatePointer(canvas.getByRole('figure'), 'touch', 101)
    await finger.down(30, 40)
    await finger.drag(80, 90)
    await expect(canvas.getByRole('status')).toHaveTextContent('touch pressed at 30, 40')
    await finger.up(80, 90)
    await expect(canvas.getByRole('status')).toHaveTextContent(AWAY_TEXT)
  },
})

function PadWithButtons({ onClick }: { onClick: () => void }): ReactNode {
  const [footer, setFooter] = useState<Element | null>(null)
  return (
    <Demo>
      <TrackedPad>
        <Button size="sm" onClick={onClick}>
          Calibrate
        </Button>
        {footer &&
          createPortal(
            <Button size="sm" onClick={onClick}>
              Report a problem
            </Button>,
            footer,
          )}
      </TrackedPad>
      <div ref={setFooter} />
    </Demo>
  )
}

export const Children = meta.story({
  name: 'Events from a child are tracked, unless it is in a portal',
  tags: ['behaviour'],
  parameters: noControls,
  render: ({ onButtonClick }) => <PadWithButtons onClick={onButtonClick} />,
  async play({ canvas }) {
    const outside = simulatePointer(
      await canvas.findByRole('button', { name: 'Report a problem' }),
      'mouse',
      101,
    )
    await outside.hover(5, 5)
    await outside.down(5, 5)
    await expect(canvas.getByRole('status')).toHaveTextContent(AWAY_TEXT)

    const inside = simulatePointer(canvas.getByRole('button', { name: 'Calibrate' }), 'mouse', 101)
    await inside.hover(5, 5)
    await expect(canvas.getByRole('status')).toHaveTextContent('mouse hovering at 17,')
    await inside.leave(-50, 5)
  },
})
