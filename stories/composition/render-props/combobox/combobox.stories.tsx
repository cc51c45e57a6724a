import { expect, fn, isMockFunction } from 'storybook/test'
import { faults } from 'react-pattern-catalog/mocks'
import preview from '#.storybook/preview'
import { Demo, Stack } from '#stories/support/demo/layout'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { RequestLog } from '#stories/support/network/request-log'
import { AirportPicker, type AirportPickerProps } from './airport-picker'
import styles from './airport-picker.module.css'
import { airportSource, type AirportSource } from './airports'
import { airports, getCombobox } from './test-helpers'
import { FlightSearch, LISBON } from './flight-search'
import { checkArrows, checkImeComposition, checkEditingKeys, checkInForm } from './input-checks'
import { BrokenInput, KeyLogger, FixedInput } from './pitfalls/replaced-handler'
import { checkDebounce, checkFailure, checkRace, checkStaleOptions } from './search-checks'

const meta = preview.type<{ args: Omit<AirportPickerProps, keyof AirportSource> }>().meta({
  title: 'Composition/Render Props/Combobox',
  args: { debounceMs: 0, onValueChange: fn() },
  argTypes: { debounceMs: { control: { type: 'range', min: 0, max: 1000, step: 50 } } },
  render: (args, context) => (
    <Demo>
      <Stack className={args.defaultOpen ? styles.shortRoom : styles.room}>
        <AirportPicker key={args.defaultText} {...airportSource(airports(context).url)} {...args} />
        {!args.defaultOpen && <RequestLog network={airports(context)} />}
      </Stack>
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on', args: { debounceMs: 250 } })

export const Open = meta.story({ args: { defaultOpen: true, defaultText: 'Li' } })

export const Loading = meta.story({
  args: { defaultOpen: true, defaultText: 'Lis' },
  beforeEach: (context) => void airports(context).holdAll('search'),
})

export const Empty = meta.story({ args: { defaultOpen: true, defaultText: 'Narnia' } })

export const Failed = meta.story({
  args: { defaultOpen: true, defaultText: 'Lis' },
  beforeEach: (context) =>
    airports(context).failAll('search', faults.status(503, 'Airport search is down')),
})

export const LongText = meta.story({
  name: 'Long text',
  args: { defaultOpen: true, defaultText: 'São' },
})

export const Debounce = meta.story({
  name: 'Typing is debounced into one search',
  tags: ['behaviour'],
  args: { debounceMs: undefined },
  play: ({ context }) => checkDebounce(context),
})

export const NewestWins = meta.story({
  name: 'A newer search aborts the older one',
  tags: ['behaviour'],
  play: ({ context }) => checkRace(context, 'aborted'),
})

export const SignalIgnored = meta.story({
  name: 'The newest search wins even if the signal is ignored',
  tags: ['behaviour'],
  render(args, context) {
    const source = airportSource(airports(context).url)
    const search: AirportSource['search'] = (text) =>
      source.search(text, new AbortController().signal)
    return (
      <Demo className={styles.room}>
        <AirportPicker {...source} {...args} search={search} />
      </Demo>
    )
  },
  play: ({ context }) => checkRace(context, 'answered'),
})

export const StaleOptions = meta.story({
  name: 'Enter never picks an option from a stale search',
  tags: ['behaviour'],
  play: ({ context }) => checkStaleOptions(context),
})

export const Retry = meta.story({
  name: 'A failed search can be tried again',
  tags: ['behaviour'],
  play: ({ context }) => checkFailure(context),
})

export const Arrows = meta.story({
  name: 'The arrow keys open the list and move through it',
  tags: ['behaviour'],
  play: ({ context }) => checkArrows(context),
})

export const EditingKeys = meta.story({
  name: 'Editing keys move from the list back to the input',
  tags: ['behaviour'],
  play: ({ context }) => checkEditingKeys(context),
})

export const Composition = meta.story({
  name: 'Keys pressed during IME composition pick nothing',
  tags: ['behaviour'],
  async play({ args, context }) {
    await checkImeComposition(context)
    await expect(args.onValueChange).not.toHaveBeenCalled()
  },
})

export const Uncontrolled = meta.story({
  name: 'A click picks an option and typing clears it, in right-to-left text',
  tags: ['behaviour'],
  args: { defaultValue: LISBON },
  globals: { direction: 'rtl' },
  async play({ args, canvas, context, userEvent }) {
    const { input, press, expectClosed } = getCombobox(context)
    await expectClosed('Lisbon')
    await userEvent.click(canvas.getByRole('button', { name: 'Flying to' }))
    await userEvent.click(await canvas.findByRole('option', { name: /Athens/ }))
    await expectClosed('Athens')
    await expect(input).toHaveFocus()
    await expect(args.onValueChange).toHaveBeenCalledWith(expect.objectContaining({ code: 'ATH' }))
    await press('{Backspace}')
    await expect(input).toHaveValue('Athen')
    await expect(args.onValueChange).toHaveBeenLastCalledWith(null)
  },
})

export const Controlled = meta.story({
  name: 'A controlled combobox changes only when its parent changes the value',
  tags: ['behaviour'],
  args: { value: LISBON },
  async play({ args, context }) {
    const { press, expectClosed } = getCombobox(context)
    await press('{ArrowDown}')
    await press('{Enter}')
    await expect(args.onValueChange).toHaveBeenCalledWith(expect.objectContaining({ code: 'ABZ' }))
    await expectClosed('Lisbon')
    await press('{Backspace}{Tab}')
    await expectClosed('Lisbon')
  },
})

export const InForm = meta.story({
  name: 'In a form, Enter picks an option before it submits',
  tags: ['behaviour'],
  render: (args, context) => (
    <Demo className={styles.room}>
      <FlightSearch {...airportSource(airports(context).url)} {...args} />
    </Demo>
  ),
  play: ({ context }) => checkInForm(context),
})

export const CallerFirst = meta.story({
  name: 'Your handler can cancel a key, and your ref is set once',
  tags: ['behaviour'],
  args: {
    inputProps: {
      ref: fn<(input: HTMLInputElement | null) => void>(),
      onKeyDown(event) {
        if (event.key === 'Escape') event.preventDefault()
      },
    },
  },
  async play({ args, canvas, context, userEvent }) {
    const { network, input, press, expectActive } = getCombobox(context)
    const ref = args.inputProps?.ref
    await expect(ref).toHaveBeenLastCalledWith(input)
    if (isMockFunction(ref)) ref.mockClear()
    await userEvent.click(canvas.getByRole('button', { name: 'Flying to' }))
    await network.settled()
    await expect(input).toHaveFocus()
    await press('{ArrowDown}{Escape}')
    await expectActive('Aberdeen')
    await expect(ref).not.toHaveBeenCalled()
  },
})

export const ReplacedHandler = meta.story({
  name: 'Pitfall: the arrow keys stop working',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: (_, context) => (
    <Pitfall
      why="Press the Down arrow in each field: a handler written after the spread replaces the combobox’s own, so the keyboard stops working."
      broken={<KeyLogger {...airportSource(airports(context).url)} input={BrokenInput} />}
      fixed={<KeyLogger {...airportSource(airports(context).url)} input={FixedInput} />}
    />
  ),
  async play({ canvasElement, context, step, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    for (const [name, side, expanded] of [
      ['The broken version logs the key, and the list stays closed', broken, 'false'],
      ['The fixed version logs the key, and the list opens', fixed, 'true'],
    ] as const) {
      await step(name, async () => {
        await userEvent.type(side.getByRole('combobox'), '{ArrowDown}')
        await airports(context).settled()
        await expect(side.getByText('Last key: ArrowDown')).toBeVisible()
        await expect(side.getByRole('combobox')).toHaveAttribute('aria-expanded', expanded)
      })
    }
  },
})
