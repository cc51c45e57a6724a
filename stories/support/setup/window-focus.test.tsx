import { test } from 'vitest'
import { Stacked } from '#stories/composition/higher-order-components/higher-order-components.stories'

test('a story that counts requests passes although its frame starts without the focus', async () => {
  window.parent.focus()
  await Stacked.run()
})
