import { useId, type ComponentType, type ReactNode } from 'react'
import type { StoryContext } from '@storybook/react-vite'
import { expect, fn, within } from 'storybook/test'
import { TextField, type TextFieldProps } from 'react-pattern-catalog/patterns/text-field'
import preview from '#.storybook/preview'
import { Badge } from '#src/ui/badge'
import { Columns, Demo, Stack, Text } from '#stories/support/demo/layout'
import { ForwardRefTextField } from './forward-ref-text-field'
import { Rename } from './rename'

type Version = ComponentType<TextFieldProps>
const VERSIONS = { 'ref prop': TextField, forwardRef: ForwardRefTextField }

/** Every story shows both versions, and runs its checks on each. */
function Both({ children }: { children: (Version: Version) => ReactNode }): ReactNode {
  return (
    <Demo width="wide">
      <Columns>
        {Object.entries(VERSIONS).map(([name, Version]) => (
          <Stack key={name} role="group" aria-label={name}>
            <Badge>{name}</Badge>
            {children(Version)}
          </Stack>
        ))}
      </Columns>
    </Demo>
  )
}

async function checkBoth(
  { canvasElement, step }: Pick<StoryContext, 'canvasElement' | 'step'>,
  check: (input: HTMLInputElement, side: HTMLElement) => Promise<void>,
): Promise<void> {
  for (const name of Object.keys(VERSIONS)) {
    const side = within(canvasElement).getByRole('group', { name })
    await step(`With ${name}`, () =>
      check(within(side).getByRole('textbox', { name: 'File name' }), side),
    )
  }
}

const meta = preview.meta({
  title: 'Composition/Forward Ref/Text Field',
  component: TextField,
  args: {
    label: 'File name',
    hint: 'Everyone in the folder sees it.',
    error: '',
    disabled: false,
    defaultValue: 'Harbour survey.pdf',
  },
  argTypes: {
    label: { control: 'text' },
    hint: { control: 'text' },
    error: { control: 'text' },
  },
  render: (args) => <Both>{(Version) => <Rename TextField={Version} {...args} />}</Both>,
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const Invalid = meta.story({ args: { error: 'Another file has that name.' } })

export const Disabled = meta.story({ args: { disabled: true } })

export const LongText = meta.story({
  name: 'Long text',
  args: {
    label: 'File name, as it will appear in the shared folder and in download links',
    error:
      'Harbour_survey_north_quay_final_revised_with_appendices_2026.pdf is already in this folder.',
    defaultValue: 'Harbour_survey_north_quay_final_revised_with_appendices_2026.pdf',
  },
})

export const RefIsTheInput = meta.story({
  name: 'The ref is the input',
  tags: ['behaviour'],
  play: ({ context, userEvent }) =>
    checkBoth(context, async (input, side) => {
      await userEvent.click(within(side).getByRole('button', { name: 'Rename' }))
      await userEvent.keyboard('Tide tables')
      await expect(input).toHaveValue('Tide tables.pdf')
    }),
})

export const Labelled = meta.story({
  name: 'Each field has its own label, and reads its error before its hint',
  tags: ['behaviour'],
  args: { error: 'Another file has that name.' },
  play: ({ context, userEvent }) =>
    checkBoth(context, async (input, side) => {
      await userEvent.click(within(side).getByText('File name'))
      await expect(input).toHaveFocus()
      await expect(input).toBeInvalid()
      await expect(input).toHaveAccessibleDescription(
        'Another file has that name. Everyone in the folder sees it.',
      )
    }),
})

export const Bare = meta.story({
  name: 'With no hint or error, it sets no ARIA attributes',
  tags: ['behaviour'],
  args: { hint: undefined },
  play: ({ context }) =>
    checkBoth(context, async (input) => {
      await expect(input).not.toHaveAttribute('aria-describedby')
      await expect(input).not.toHaveAttribute('aria-invalid')
    }),
})

function WithOwnIds({ Version, ...props }: TextFieldProps & { Version: Version }): ReactNode {
  const id = useId()
  return (
    <Stack tight>
      <Version {...props} id={`${id}-file`} aria-describedby={`${id}-note`} aria-invalid />
      <Text muted id={`${id}-note`}>
        Old links keep working.
      </Text>
    </Stack>
  )
}

export const CallersAttributes = meta.story({
  name: 'A caller’s id and ARIA attributes are kept',
  tags: ['behaviour'],
  render: (args) => <Both>{(Version) => <WithOwnIds Version={Version} {...args} />}</Both>,
  play: ({ context }) =>
    checkBoth(context, async (input) => {
      await expect(input.id).toMatch(/-file$/)
      await expect(input).toBeInvalid()
      await expect(input).toHaveAccessibleDescription(
        'Everyone in the folder sees it. Old links keep working.',
      )
    }),
})

// Not an arg itself: the Actions panel would copy the event, and with it the whole window.
const changed = fn()

export const Controlled = meta.story({
  name: 'A controlled field calls onChange and follows its prop',
  tags: ['behaviour'],
  args: {
    defaultValue: undefined,
    value: 'Harbour survey.pdf',
    onChange: ({ target }) => void changed(target.id),
  },
  play: ({ context, userEvent }) =>
    checkBoth(context, async (input) => {
      await userEvent.type(input, 'x')
      await expect(changed).toHaveBeenLastCalledWith(input.id)
      await expect(input).toHaveValue('Harbour survey.pdf')
    }),
})
