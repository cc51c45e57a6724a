import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { checkPad } from '../../render-props/pointer-tracker/check-pad'
import { HocPad, HookPad, RenderPropPad } from './pads'
import styles from './three-ways.module.css'

const meta = preview.meta({
  // The id keeps the URLs that were released under an earlier title.
  id: 'composition-higher-order-components-three-ways',
  title: 'Composition/Higher-Order Components/Hook, Render Prop or HOC',
  parameters: { controls: { disable: true } },
})

export const HandsOn = meta.story({
  name: 'Hands-on',
  render: () => (
    <Demo width="wide">
      <div className={styles.pads}>
        <HookPad label="Hook" />
        <RenderPropPad label="Render prop" />
        <HocPad label="Higher-order component" />
      </div>
    </Demo>
  ),
})

export const Hook = meta.story({
  name: 'The hook tracks a mouse, a pen and touch',
  tags: ['behaviour'],
  render: () => (
    <Demo>
      <HookPad label="Hook" />
    </Demo>
  ),
  play: checkPad,
})

export const RenderProp = meta.story({
  name: 'The render prop tracks a mouse, a pen and touch',
  tags: ['behaviour'],
  render: () => (
    <Demo>
      <RenderPropPad label="Render prop" />
    </Demo>
  ),
  play: checkPad,
})

export const HigherOrderComponent = meta.story({
  name: 'The HOC tracks a mouse, a pen and touch',
  tags: ['behaviour'],
  render: () => (
    <Demo>
      <HocPad label="Higher-order component" />
    </Demo>
  ),
  play: checkPad,
})
