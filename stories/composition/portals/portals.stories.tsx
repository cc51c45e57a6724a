import { expect, screen, waitFor } from 'storybook/test'
import { withClock } from 'react-pattern-catalog/mocks'
import { ToastProvider } from 'react-pattern-catalog/patterns/toast'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { defineNetwork } from '#stories/support/network/network'
import { RequestLog } from '#stories/support/network/request-log'
import { createProjectBackend } from './backend'
import { failedSaveKeepsText, overlaysInheritFromPanel } from './checks'
import { EventOrder } from './event-order/event-order'
import { handlersRunInOrder } from './event-order/plays'
import { FadingDialog } from './exit-animation'
import { BrokenTracking, FixedTracking, OrderRow } from './pitfalls/bubbling'
import { Basket, BrokenBar, BrokenHint, FixedBar, FixedHint, ProductCard } from './pitfalls/clipped'
import { ProjectCard } from './project-card'
import { button, field, isClickable, openDialogs } from './queries'
import { ThemedPanel } from './themed-panel'

const projects = defineNetwork(createProjectBackend)

const meta = preview.meta({
  title: 'Composition/Portals',
  parameters: { controls: { disable: true } },
  render: (_, context) => (
    <Demo>
      <ToastProvider>
        <ProjectCard apiUrl={projects(context).url} />
      </ToastProvider>
      <RequestLog network={projects(context)} />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const CarriesThrough = meta.story({
  name: 'Portal content keeps its context, theme and direction',
  tags: ['behaviour'],
  render: () => (
    <Demo>
      <ThemedPanel />
    </Demo>
  ),
  play: ({ context }) => withClock(() => overlaysInheritFromPanel(context)),
})

export const ExitAnimation = meta.story({
  name: 'Exit animation',
  parameters: { controls: { disable: true } },
  render: () => (
    <Demo>
      <FadingDialog />
    </Demo>
  ),
})

export const FailedSave = meta.story({
  name: 'A failed save keeps the dialog and its text',
  tags: ['behaviour'],
  play: ({ context }) =>
    withClock((clock) => failedSaveKeepsText(context, projects(context), clock)),
})

export const ClosedWhileSaving = meta.story({
  name: 'A dialog closed during a save still reports its failure',
  tags: ['behaviour'],
  async play({ canvas, context, userEvent }) {
    const response = projects(context).holdNextResponse('rename')
    await userEvent.click(button('Rename'))
    await userEvent.clear(field('Name'))
    // Tab first: user-event fires `change` as an edited field blurs, and mid-commit that upsets act().
    await userEvent.keyboard('Archive{Enter}{Enter}{Tab}{Escape}')
    await expect(openDialogs()).toEqual([])
    await response.release()
    await expect(projects(context).requests('rename')).toHaveLength(1)
    await expect(canvas.getByRole('alert')).toHaveTextContent('Another project has that name')

    await userEvent.click(button('Rename'))
    await expect(field('Name')).toHaveValue('Archive')
  },
})

export const NativeEvents = meta.story({
  name: 'React events follow the React tree, and native events the DOM',
  tags: ['behaviour'],
  render: () => <EventOrder />,
  play: ({ context }) => handlersRunInOrder(context),
})

export const Clipped = meta.story({
  name: 'Pitfall: a tooltip is clipped by its parent',
  tags: ['pitfall'],
  render: () => (
    <Pitfall
      why="Hover over Delivery on each side."
      broken={
        <ProductCard>
          <BrokenHint />
        </ProductCard>
      }
      fixed={
        <ProductCard>
          <FixedHint />
        </ProductCard>
      }
    />
  ),
  async play({ canvasElement, step, userEvent }) {
    const { broken } = pitfallSides(canvasElement)
    await step('The broken version is cut off', async () => {
      await userEvent.tab()
      await expect(isClickable(broken.getByRole('tooltip'))).toBe(false)
    })
    await step('The fixed version is fully visible', async () => {
      await userEvent.tab()
      await waitFor(() => expect(isClickable(screen.getByRole('tooltip'))).toBe(true))
    })
  },
})

export const Transformed = meta.story({
  name: 'Pitfall: position: fixed sticks to the parent',
  tags: ['pitfall'],
  render: () => (
    <Pitfall
      why="Press Add on each side. The bar should appear at the bottom of the window."
      broken={
        <ProductCard>
          <Basket bar={<BrokenBar />} />
        </ProductCard>
      }
      fixed={
        <ProductCard>
          <Basket bar={<FixedBar />} />
        </ProductCard>
      }
    />
  ),
  async play({ canvasElement, step, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    const gapUnder = (bar: HTMLElement): number =>
      document.documentElement.clientHeight - bar.getBoundingClientRect().bottom

    await step('The broken version stays in the card', async () => {
      await userEvent.click(broken.getByRole('button', { name: 'Add' }))
      await expect(gapUnder(broken.getByText(/in your basket/))).not.toBeCloseTo(16, 0)
      await userEvent.click(broken.getByRole('button', { name: 'Remove' }))
    })
    await step('The fixed version reaches the bottom of the window', async () => {
      await userEvent.click(fixed.getByRole('button', { name: 'Add' }))
      await expect(gapUnder(screen.getByText(/in your basket/))).toBeCloseTo(16, 0)
    })
  },
})

export const Bubbling = meta.story({
  name: 'Pitfall: a click in a dialog reaches the parent',
  tags: ['pitfall'],
  render: () => (
    <Pitfall
      why="Press Track, then Done, and watch the order’s checkbox."
      broken={<OrderRow Tracking={BrokenTracking} />}
      fixed={<OrderRow Tracking={FixedTracking} />}
    />
  ),
  async play({ canvasElement, step, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    async function track(side: typeof broken): Promise<void> {
      await userEvent.click(side.getByRole('button', { name: 'Track' }))
      await expect(canvasElement).not.toContainElement(button('Done'))
      await userEvent.click(button('Done'))
      await waitFor(() => expect(document.querySelector('dialog')).toBeNull())
    }

    await step('The broken version selects the row', async () => {
      await track(broken)
      await expect(broken.getByRole('checkbox')).toBeChecked()
    })
    await step('The fixed version leaves it alone', async () => {
      await track(fixed)
      await expect(fixed.getByRole('checkbox')).not.toBeChecked()
    })
  },
})
