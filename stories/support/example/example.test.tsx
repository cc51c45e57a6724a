import { expect, test } from 'vitest'
import { userEvent as realUser } from 'vitest/browser'
import preview from '#.storybook/preview'
import idea from '#stories/composition/render-props/idea.tsx?example'
import { expectError } from '../guards/guards'
import { CATCHES_ERRORS } from '../testing/play'
import { Example } from './example'

const edit = (play) =>
  preview
    .meta({ title: 'Test' })
    .story({
      tags: ['pitfall'],
      parameters: { ...CATCHES_ERRORS, act: false },
      render: () => <Example of={idea} />,
      async play({ canvas, context, userEvent }) {
        await userEvent.click(canvas.getByRole('button', { name: 'Edit' }))
        const editor = await canvas.findByRole('textbox', { name: 'Code of the example' })
        await play({
          canvas,
          context,
          userEvent,
          editor,
          type: (code) => realUser.fill(editor, code),
        })
      },
    })
    .run()

test('an edit runs, and Reset brings the file back', () =>
  edit(async ({ canvas, userEvent, editor, type }) => {
    await type('export default () => <b>Edited</b>')
    await canvas.findByText('Edited', { selector: 'b' })
    await userEvent.click(canvas.getByRole('button', { name: 'Reset' }))
    expect(canvas.getByRole('button', { name: 'Lights off' })).toBeVisible()
    await expect.poll(() => editor.textContent).toContain('function Toggle')
  }))

test.each([
  ['a syntax error', 'export default () => <b>', /(Unterminated|Unexpected).*, in: export default/],
  ['a render error', 'export default () => missing', /failed to render: missing is not defined/],
  ['an error at the top level', 'throw new Error("Too soon")', /Too soon/],
  ['an unknown import', 'import x from "lodash"; x()', /"lodash" cannot be imported here/],
  ['no default export', 'const a = 1', /Export a component as the default/],
])('%s shows beside the editor, keeps the text, and ends when it is fixed', (_, code, message) =>
  edit(async ({ canvas, editor, type }) => {
    await type(code)
    expect(await canvas.findByRole('alert')).toHaveTextContent(message)
    expect(editor).toHaveTextContent(code)
    await type('export default () => <b>Fixed</b>')
    await canvas.findByText('Fixed', { selector: 'b' })
    expect(canvas.queryByRole('alert')).toBeNull()
  }),
)

test('a form that is submitted does not leave the page', () =>
  edit(async ({ canvas, userEvent, type }) => {
    await type('export default () => <form><button>Send</button></form>')
    const submit = new Promise((resolve) => addEventListener('submit', resolve, { once: true }))
    await userEvent.click(await canvas.findByRole('button', { name: 'Send' }))
    expect((await submit).defaultPrevented).toBe(true)
  }))

test('an error in an event handler shows too', () =>
  edit(async ({ canvas, context, userEvent, type }) => {
    await type('export default () => <button onClick={() => missing}>Press</button>')
    await userEvent.click(await canvas.findByRole('button', { name: 'Press' }))
    expect(await canvas.findByRole('alert')).toHaveTextContent('missing is not defined')
    await expectError(context, /missing is not defined/)
  }))
