import { expect } from 'storybook/test'
import { press, type PlayContext } from '#stories/support/testing/play'

const CAPTURE = 'React: onClickCapture on the card'
const BUTTON = 'React: onClick on the button'
const CARD = 'React: onClick on the card'
const NATIVE_CARD = 'Native: listener on the card'
const DOCUMENT = 'Native: listener on document'

export async function handlersRunInOrder(context: PlayContext): Promise<void> {
  for (const [place, stop, calls] of [
    ['In the card', 'Nowhere', [CAPTURE, NATIVE_CARD, BUTTON, CARD, DOCUMENT]],
    ['In the card', 'Button’s onClick', [CAPTURE, NATIVE_CARD, BUTTON]],
    ['In the card', 'Card’s listener', [CAPTURE, NATIVE_CARD]],
    ['In a portal', 'Card’s listener', [CAPTURE, BUTTON, CARD, DOCUMENT]],
    ['In a portal', 'Button’s onClick', [CAPTURE, BUTTON]],
  ] as const) {
    await context.step(`${place}, stopPropagation: ${stop}`, async () => {
      await press(context, place, 'radio')
      await press(context, stop, 'radio')
      await press(context, 'Archive')
      const lines = [...context.canvas.getByRole('log').children].map((line) => line.textContent)
      await expect(lines).toEqual(calls.map((call, index) => `${index + 1}. ${call}`))
    })
  }
}
