import type { DocsRenderer } from '@storybook/addon-docs'
import * as docs from '@storybook/addon-docs/preview'
import { brandApplied } from '#stories/support/brand/follow-brand'

type Renderer = Pick<DocsRenderer<never>, 'render' | 'unmount'>

// The addon types its parameters as `any`.
const addon = docs.parameters as { docs: { renderer: () => Promise<Renderer> } }

/**
 * Renders a docs page once. Storybook would remount it whenever a global changes, which loses focus
 * and typed text. The container and the stories follow the globals without that.
 */
export async function renderer(): Promise<Renderer> {
  const [{ render, unmount }] = await Promise.all([addon.docs.renderer(), brandApplied()])
  let rendering: Promise<void> | undefined
  return { render: (...args) => (rendering ??= render(...args)), unmount }
}
