import { expect, fn, within } from 'storybook/test'
import type { ThemeProviderProps } from 'react-pattern-catalog/patterns/theme'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { PanelWithoutProvider, ThemedPanel } from './panels'
import { PropsBesideContext } from './prop-drilling'

type Args = Pick<ThemeProviderProps, 'value' | 'defaultValue' | 'onValueChange'>

const THEMES = { control: 'inline-radio', options: ['light', 'dark'] } as const

const meta = preview.type<{ args: Args }>().meta({
  title: 'Composition/Context and Reducer/Theme',
  args: { defaultValue: 'light', onValueChange: fn() },
  argTypes: { value: THEMES, defaultValue: THEMES },
  render: (args) => (
    <Demo>
      <ThemedPanel key={args.defaultValue} name="Appearance" {...args} />
    </Demo>
  ),
})

/** Checks what each kind of consumer reads, and that the styles agree. */
async function expectTheme(panel: HTMLElement, theme: string): Promise<void> {
  for (const name of ['Hook', 'Render prop', 'Class']) {
    await expect(within(panel).getByRole('status', { name })).toHaveTextContent(theme)
  }
  await expect(getComputedStyle(panel).colorScheme).toBe(theme)
}

export const HandsOn = meta.story({ name: 'Hands-on' })

export const Uncontrolled = meta.story({
  name: 'A hook, a render prop and a class all follow the provider',
  tags: ['behaviour'],
  async play({ args, canvas, userEvent }) {
    const panel = canvas.getByRole('group', { name: 'Appearance' })
    for (const theme of ['dark', 'light']) {
      await userEvent.click(canvas.getByRole('button', { name: `Switch to ${theme}` }))
      await expectTheme(panel, theme)
      await expect(args.onValueChange).toHaveBeenLastCalledWith(theme)
    }
  },
})

export const Controlled = meta.story({
  name: 'A controlled provider changes only when its parent does',
  tags: ['behaviour'],
  args: { value: 'dark' },
  async play({ args, canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Switch to light' }))
    await expect(args.onValueChange).toHaveBeenLastCalledWith('light')
    await expectTheme(canvas.getByRole('group', { name: 'Appearance' }), 'dark')
  },
})

export const DefaultValue = meta.story({
  name: 'With no provider, consumers get the default',
  tags: ['behaviour'],
  globals: { theme: 'light' },
  parameters: { controls: { disable: true } },
  render: () => (
    <Demo>
      <PanelWithoutProvider />
    </Demo>
  ),
  play: ({ canvasElement }) => expectTheme(canvasElement, 'light'),
})

export const Nested = meta.story({
  name: 'The nearest provider wins',
  tags: ['behaviour'],
  render: (args) => (
    <Demo>
      <ThemedPanel key={args.defaultValue} name="Editor" {...args}>
        <ThemedPanel name="Sidebar" />
        <ThemedPanel name="Terminal" defaultValue="dark" />
      </ThemedPanel>
    </Demo>
  ),
  async play({ canvas, step, userEvent }) {
    const panel = (name: string): HTMLElement => canvas.getByRole('group', { name })
    async function switchTheme(name: string): Promise<void> {
      const [own] = within(panel(name)).getAllByRole('button')
      if (own) await userEvent.click(own)
    }

    await step('A provider with no theme of its own follows the one above', async () => {
      for (const theme of ['dark', 'light', 'dark']) {
        await switchTheme('Editor')
        await expectTheme(panel('Sidebar'), theme)
        await expectTheme(panel('Terminal'), 'dark')
      }
    })
    await step('An inner switch changes only its own provider', async () => {
      await switchTheme('Sidebar')
      await expectTheme(panel('Sidebar'), 'light')
      await expect(panel('Editor')).toHaveAttribute('data-rpc-theme', 'dark')
    })
  },
})

export const PropDrilling = meta.story({
  name: 'Prop drilling re-renders every layer, and context only the consumer',
  tags: ['behaviour'],
  parameters: { controls: { disable: true } },
  render: () => <PropsBesideContext />,
  async play({ canvas, step, userEvent }) {
    for (const [name, renders] of [
      ['With props', ['2', '2', '2']],
      ['With context', ['1', '1', '2']],
    ] as const) {
      await step(
        `${name}, the theme changes and the renders are ${renders.join(', ')}`,
        async () => {
          const tree = canvas.getByRole('group', { name })
          await userEvent.click(within(tree).getByRole('button', { name: 'Switch to dark' }))
          await expect(tree).toHaveAttribute('data-rpc-theme', 'dark')
          const counters = within(tree).getAllByLabelText(/ renders$/)
          await expect(counters.map((counter) => counter.textContent)).toEqual(renders)
        },
      )
    }
  },
})
