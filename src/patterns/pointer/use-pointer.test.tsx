import { createPortal } from 'react-dom'
import { fireEvent } from 'storybook/test'
import { expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { renderIn } from '#stories/support/testing/render-in'
import { renderStory } from '#stories/support/testing/render-story'
import { PointerTracker } from '.'

test.each(['Up', 'Cancel', 'Leave'])(
  'onPointer%s reaches the caller’s handler of that name alone',
  (name) => {
    const calls = []
    const handlers = Object.fromEntries(
      ['Up', 'Cancel', 'Leave'].map((each) => [`onPointer${each}`, () => calls.push(each)]),
    )
    const surface = (
      <PointerTracker>
        {({ getSurfaceProps }) => <p {...getSurfaceProps(handlers)}>Map</p>}
      </PointerTracker>
    )
    return renderStory(surface, async ({ canvas }) => {
      // React derives `onPointerLeave` from the browser's `pointerout`.
      await fireEvent[`pointer${name === 'Leave' ? 'Out' : name}`](canvas.getByText('Map'))
      expect(calls).toEqual([name])
    })
  },
)

test('a portal inside the surface is not part of it', async () => {
  renderIn(
    'the document',
    <PointerTracker>
      {({ getSurfaceProps, status }) => (
        <p role="status" {...getSurfaceProps()}>
          {status}
          {createPortal(<button>Zoom</button>, document.body)}
        </p>
      )}
    </PointerTracker>,
  )
  await page.getByRole('status').hover()
  await expect.element(page.getByRole('status')).toHaveTextContent('hovering')
  await page.getByRole('button').hover()
  await expect.element(page.getByRole('status')).toHaveTextContent('away')
})
