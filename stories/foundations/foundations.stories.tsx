import { expect } from 'storybook/test'
import preview from '../../.storybook/preview'
import { Badge } from '../../src/ui/badge'
import { Button } from '../../src/ui/button'
import { Input } from '../../src/ui/input'
import { Notice } from '../../src/ui/notice'
import { Skeleton } from '../../src/ui/skeleton'
import { Demo, Row } from '../support/layout'
import { PAIRS } from './contrast'
import { Colours, Contrasts, Scales } from './tables'

const meta = preview.meta({
  title: 'Foundations',
  parameters: { controls: { disable: true } },
  decorators: [
    (Story) => (
      <Demo width="medium">
        <Story />
      </Demo>
    ),
  ],
})

export const Colour = meta.story({ render: () => <Colours /> })

export const Contrast = meta.story({
  render: () => <Contrasts />,
  async play({ canvas }) {
    await expect(canvas.getAllByRole('rowheader')).toHaveLength(PAIRS.length)
    await expect(canvas.queryAllByText('Too low')).toEqual([])
  },
})

export const Scale = meta.story({ name: 'Type, space and shape', render: () => <Scales /> })

export const Primitives = meta.story({
  render: () => (
    <>
      <Row>
        <Button variant="primary">Save</Button>
        <Button>Preview</Button>
        <Button variant="ghost">Cancel</Button>
        <Button variant="danger">Delete</Button>
        <Button disabled>Publish</Button>
      </Row>
      <Row>
        <Badge>Draft</Badge>
        <Badge tone="accent">Sending</Badge>
        <Badge tone="success">Saved</Badge>
        <Badge tone="warning">Offline</Badge>
        <Badge tone="danger">Failed</Badge>
      </Row>
      <Input aria-label="Town" placeholder="Town" />
      <Input aria-label="Postcode" aria-invalid defaultValue="EH6" />
      <Input aria-label="Country" disabled defaultValue="Scotland" />
      <Notice>The ferry leaves at nine.</Notice>
      <Notice tone="danger">The booking could not be saved.</Notice>
      <Skeleton width="60%" />
    </>
  ),
})
