import { fireEvent } from 'storybook/test'
import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import { Accordion, AccordionItem, AccordionTrigger } from '.'

test('a key that moves the focus does not scroll the page as well', () =>
  renderStory(
    <Accordion>
      <AccordionItem value="returns">
        <AccordionTrigger>Returns</AccordionTrigger>
      </AccordionItem>
    </Accordion>,
    async ({ canvas }) => {
      const allowed = (key) => fireEvent.keyDown(canvas.getByRole('button'), { key })
      expect([await allowed('End'), await allowed('PageDown')]).toEqual([false, true])
    },
  ))
