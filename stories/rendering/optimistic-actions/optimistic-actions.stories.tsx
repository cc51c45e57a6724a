import { expect, waitFor } from 'storybook/test'
import { faults } from 'react-pattern-catalog/mocks'
import preview from '#.storybook/preview'
import { Card, Demo } from '#stories/support/demo/layout'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { defineNetwork } from '#stories/support/network/network'
import { RequestLog } from '#stories/support/network/request-log'
import { press, type PlayContext } from '#stories/support/testing/play'
import { recordStates } from '#stories/support/testing/record-states'
import { createCommentBackend, INITIAL_COMMENTS } from './backend'
import styles from './comments.module.css'
import { FixedForm, BrokenForm } from './pitfalls/form-reset'
import { withPostedComment } from './with-posted-comment'
import { CommentRow, Thread } from './thread'

const server = defineNetwork(createCommentBackend)

type User = Pick<PlayContext, 'canvas' | 'userEvent'>

const write = ({ canvas, userEvent }: User, keys: string): Promise<void> =>
  userEvent.type(canvas.getByLabelText('Add a comment'), keys)

const rows = ({ canvas }: User): string[] =>
  [...canvas.getByRole('list', { name: 'Comments' }).children].map(({ textContent }) =>
    textContent.replace(/^You/, '').replace(/^Sending/, '… '),
  )

const meta = preview.type<{ args: { earlierComments: boolean } }>().meta({
  title: 'Rendering/Optimistic Actions',
  args: { earlierComments: true },
  parameters: { act: false },
  render: ({ earlierComments }, context) => (
    <Demo>
      <Thread
        key={String(earlierComments)}
        apiUrl={server(context).url}
        initialComments={earlierComments ? INITIAL_COMMENTS : []}
      />
      <RequestLog network={server(context)} />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const Empty = meta.story({ args: { earlierComments: false } })

// Only the row, because an action that stayed pending would block every other action on the page.
export const Sending = meta.story({
  parameters: { controls: { disable: true } },
  render: () => (
    <Demo>
      <Card>
        <ul className={styles.thread}>
          <CommentRow id="spelt" author="You" text="Does it work with spelt?" sending />
        </ul>
      </Card>
    </Demo>
  ),
})

export const Failed = meta.story({
  decorators: [withPostedComment('Mine is at www.crumbs.example')],
})

export const AtOnce = Empty.extend({
  name: 'A comment shows before the response, and is never duplicated',
  tags: ['behaviour'],
  async play({ canvas, canvasElement, context }) {
    const slow = server(context).holdNextResponse('save')
    const seen = recordStates(canvasElement, () => rows(context).join())
    await write(context, ' {Enter}{Backspace}Lovely crust{Enter}And the')
    const row = (await canvas.findByText('Lovely crust')).closest('li')
    await slow.release()
    await expect(seen.stop()).toEqual(['', '… Lovely crust', 'Lovely crust'])
    await expect(canvas.getByText('Lovely crust').closest('li')).toBe(row)
    await expect(canvas.getByLabelText('Add a comment')).toHaveValue('And the')
  },
})

export const OneFails = Empty.extend({
  name: 'Of several pending comments, only the failed one is rolled back',
  tags: ['behaviour'],
  async play({ canvas, context, step }) {
    const hold = (): ReturnType<ReturnType<typeof server>['holdNextResponse']> =>
      server(context).holdNextResponse('save')
    const [first, second, third] = [hold(), hold(), hold()]
    await write(context, 'Rose well{Enter}Burnt it{Enter}Froze half{Enter}')
    await step('The second fails while the others are pending', async () => {
      await second.fail(faults.drop())
      await expect(rows(context)).toEqual(['… Rose well', '… Froze half'])
      await expect(canvas.getByLabelText('Not posted')).toHaveValue('Burnt it')
      await expect(canvas.getByRole('alert')).toHaveTextContent('connection')
    })
    await step('Each of the others is saved when its response arrives', async () => {
      await first.release()
      await expect(rows(context)).toEqual(['Rose well', '… Froze half'])
      await third.release()
      await expect(rows(context)).toEqual(['Rose well', 'Froze half'])
    })
    await step('Only the response was lost, and a retry creates no duplicate', async () => {
      await press(context, 'Try again')
      await waitFor(() => expect(rows(context)).toEqual(['Rose well', 'Froze half', 'Burnt it']))
      await expect(server(context).backend.texts()).toHaveLength(3)
      await expect(canvas.getByLabelText('Add a comment')).toHaveFocus()
    })
  },
})

export const Refused = Empty.extend({
  name: 'A rejected comment can be edited and retried, or discarded',
  tags: ['behaviour'],
  async play({ canvas, context, step, userEvent }) {
    await write(context, 'See www.loaf.example{Enter}')
    const field = await canvas.findByLabelText('Not posted')
    await expect(field).toHaveAccessibleDescription(/Links are not allowed/)
    await step('A second failure shows its own error, and a double Enter sends once', async () => {
      const slow = server(context).holdNextRequest('save')
      await userEvent.clear(field)
      await userEvent.type(field, 'See my loaf{Enter}')
      await canvas.findByRole('button', { name: 'Posting…' })
      await userEvent.keyboard('{Enter}')
      await slow.fail(faults.status(503))
      await waitFor(() => expect(field).toHaveAccessibleDescription(/503/))
      await expect(field).toHaveValue('See my loaf')
      await expect(server(context).requests('save')).toHaveLength(2)
    })
    await press(context, 'Discard')
    await expect(field).not.toBeInTheDocument()
    await expect(canvas.getByLabelText('Add a comment')).toHaveFocus()
  },
})

export const Reset = meta.story({
  name: 'Pitfall: the form is cleared after an error',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: (_, context) => (
    <Pitfall
      why="Post a comment with “www.” in it, which the server rejects. The broken form loses your text."
      broken={<BrokenForm apiUrl={server(context).url} />}
      fixed={<FixedForm apiUrl={server(context).url} />}
    />
  ),
  async play({ canvasElement, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    for (const side of [broken, fixed]) {
      await userEvent.type(side.getByLabelText('Comment'), 'See www.loaf.example{Enter}')
      await side.findByText(/Links are not allowed/)
    }
    await expect(broken.getByLabelText('Comment')).toHaveValue('')
    await expect(fixed.getByLabelText('Comment')).toHaveValue('See www.loaf.example')
  },
})
