import { expect, fireEvent, fn, waitFor } from 'storybook/test'
import { CodeInput } from 'react-pattern-catalog/patterns/code-input'
import preview from '#.storybook/preview'
import { Card, Demo } from '#stories/support/demo/layout'
import { RequestLog } from '#stories/support/network/request-log'
import { boxesOf, shownDigits } from './boxes'
import { NativeForm } from './native-form'
import { VerifyPhone } from './verify-phone'
import { codes, playFailedCheck, playVerification } from './verify-phone.play'

const meta = preview.meta({
  title: 'Composition/Forward Ref/One-Time Code',
  component: CodeInput,
  args: { label: 'Verification code', onValueChange: fn(), onComplete: fn() },
  argTypes: {
    label: { control: 'text' },
    hint: { control: 'text' },
    error: { control: 'text' },
    defaultValue: { control: 'text' },
    length: { control: { type: 'range', min: 4, max: 8 } },
    disabled: { control: 'boolean' },
  },
  render: (args) => (
    <Demo>
      <Card>
        <CodeInput key={args.defaultValue} {...args} />
      </Card>
    </Demo>
  ),
})

export const HandsOn = meta.story({
  name: 'Hands-on',
  args: { hint: 'In this demo, the code is 493-817.', disabled: false },
  parameters: { controls: { include: ['label', 'hint', 'disabled'] } },
  render: ({ label, hint, disabled }, context) => (
    <Demo>
      <VerifyPhone apiUrl={codes(context).url} label={label} hint={hint} disabled={disabled} />
      <RequestLog network={codes(context)} />
    </Demo>
  ),
})

export const Empty = meta.story()

export const Invalid = meta.story({
  args: { defaultValue: '493871', error: 'That is not the code we sent.' },
})

export const Disabled = meta.story({ args: { defaultValue: '493', disabled: true } })

export const LongText = meta.story({
  name: 'Long text',
  args: {
    label: 'The code that we sent to the mobile number ending in 4471',
    hint: 'It can take a minute to arrive, and works for ten. Nobody from the bank will ever ask you for it.',
    error: 'That code has expired. We have sent a new one, and the earlier ones no longer work.',
  },
})

export const Verifies = HandsOn.extend({
  name: 'A wrong code is selected for another try, and the right one verifies',
  tags: ['behaviour'],
  play: playVerification,
})

export const FailedCheck = HandsOn.extend({
  name: 'A network error keeps the code',
  tags: ['behaviour'],
  play: playFailedCheck,
})

export const Typing = meta.story({
  name: 'It takes digits of any script, and nothing else',
  tags: ['behaviour'],
  async play({ args, canvas, userEvent }) {
    const input = canvas.getByRole('textbox', { name: 'Verification code' })
    await userEvent.type(input, '4x٩ ３-८۱')
    await expect(input).toHaveValue('49381')
    await expect(args.onComplete).not.toHaveBeenCalled()
    await userEvent.keyboard('75')
    await expect(shownDigits(input)).toBe('493817')
    await expect(args.onValueChange).toHaveBeenCalledTimes(6)
    await expect(args.onComplete).toHaveBeenCalledOnce()
    await expect(args.onComplete).toHaveBeenCalledWith('493817')
  },
})

export const Pasting = meta.story({
  name: 'A pasted or autofilled code replaces what was there',
  tags: ['behaviour'],
  args: { defaultValue: '12' },
  async play({ args, canvas, step, userEvent }) {
    const input = canvas.getByRole('textbox')
    await userEvent.click(input)
    for (const [text, code] of [
      [' 493 817\n', '493817'],
      ['052-664', '052664'],
      ['For the next 10 minutes, your code is ７３０１９５.', '730195'],
    ]) {
      await step(`Paste “${String(text).trim()}”`, async () => {
        await userEvent.paste(text)
        await expect(input).toHaveValue(code)
      })
    }
    await step('Autofill sets the value with no key pressed', async () => {
      await expect(input).toHaveAttribute('autocomplete', 'one-time-code')
      await fireEvent.change(input, { target: { value: '281 406' } })
      await expect(args.onComplete).toHaveBeenLastCalledWith('281406')
    })
  },
})

export const Controlled = meta.story({
  name: 'A controlled field calls onValueChange and follows its prop',
  tags: ['behaviour'],
  args: { value: '493' },
  async play({ args, canvas, userEvent }) {
    const input = canvas.getByRole('textbox')
    await userEvent.type(input, '8')
    await expect(args.onValueChange).toHaveBeenLastCalledWith('4938')
    await expect(input).toHaveValue('493')
    await expect(shownDigits(input)).toBe('493')
  },
})

export const InANativeForm = meta.story({
  name: 'A native form validates, sends and resets it',
  tags: ['behaviour'],
  render: (args) => (
    <Demo>
      <NativeForm {...args} />
    </Demo>
  ),
  async play({ canvas, step, userEvent }) {
    const input = canvas.getByRole('textbox')
    await step('Half a code is invalid, and Reset empties it', async () => {
      await userEvent.type(input, '493')
      await expect(input).toBeInvalid()
      await userEvent.click(canvas.getByRole('button', { name: 'Reset' }))
      await expect(input).toHaveValue('')
    })
    await step('A whole code is sent as one value, and the action resets the form', async () => {
      await userEvent.type(input, '493817{Enter}')
      await expect(await canvas.findByText('Sent {"code":"493817"}')).toBeVisible()
      await waitFor(() => expect(shownDigits(input)).toBe(''))
    })
  },
})

export const RightToLeft = meta.story({
  name: 'It reads from left to right in a right-to-left page',
  tags: ['behaviour'],
  globals: { direction: 'rtl' },
  args: { label: 'رمز التحقق', defaultValue: '٤٩٣' },
  async play({ canvas, userEvent }) {
    const input = canvas.getByRole('textbox')
    await userEvent.type(input, '٨١')
    await expect(shownDigits(input)).toBe('49381')
    await expect(input).toHaveStyle({ direction: 'ltr' })
  },
})

export const Narrow = meta.story({
  name: 'Eight digits fit a narrow phone',
  tags: ['behaviour'],
  args: { length: 8, defaultValue: '49381752' },
  render: (args) => (
    <Demo style={{ maxInlineSize: 288 }}>
      <Card role="group" aria-label="Phone">
        <CodeInput {...args} />
      </Card>
    </Demo>
  ),
  async play({ canvas }) {
    const phone = canvas.getByRole('group', { name: 'Phone' })
    const boxes = boxesOf(canvas.getByRole('textbox'))
    await expect(boxes).toHaveLength(8)
    await expect(phone.scrollWidth).toBe(phone.clientWidth)
    for (const box of boxes) {
      await expect(box.getBoundingClientRect().right).toBeLessThan(
        phone.getBoundingClientRect().right,
      )
      await expect(box.getBoundingClientRect().width).toBeGreaterThan(24)
    }
  },
})
