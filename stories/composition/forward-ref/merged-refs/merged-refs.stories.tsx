import { expect } from 'storybook/test'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { Sharing } from './sharing'

const meta = preview.meta({
  title: 'Composition/Forward Ref/Merged Refs',
  parameters: { controls: { disable: true } },
  render: () => (
    <Demo>
      <Sharing />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const FillsAndCleansUp = meta.story({
  name: 'Every ref gets the input, and is cleaned up on unmount',
  tags: ['behaviour'],
  async play({ canvas, step, userEvent }) {
    await step('The field’s own ref and both of the caller’s have the input', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Select link' }))
      await expect(canvas.getByRole('textbox', { name: 'Link' })).toHaveFocus()
      await expect(await canvas.findByText(/Callback ref: measures \d+ px/)).toBeVisible()
      await expect(canvas.getByText('Object ref: the input')).toBeVisible()
    })
    await step('On unmount the cleanup runs, and the object ref is null', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Stop sharing' }))
      await expect(await canvas.findByText('Callback ref: cleaned up')).toBeVisible()
      await expect(await canvas.findByText('Object ref: null')).toBeVisible()
    })
  },
})
