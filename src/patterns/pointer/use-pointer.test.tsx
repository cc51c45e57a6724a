import { fireEvent } from 'storybook/test'
import { expect, test } from 'vitest'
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
