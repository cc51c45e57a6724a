import { faults } from 'react-pattern-catalog/mocks'
import { zustandStore as store } from 'react-pattern-catalog/stores/zustand'
import preview from '#.storybook/preview'
import { BoardDemo } from '../support/board-demo'
import { demoNetwork, handsOn, scenarioStory, type BoardArgs } from '../support/store-stories'
import { removedButtons, keyboardAlone, liveUpdatesKeepTyping } from './keyboard'
import { badTitles, inputMethods, nothingTypedIsLost, textStaysText } from './typing'

const meta = preview
  .type<{ args: BoardArgs }>()
  .meta({ title: 'State/Task Board', ...handsOn(store) })

export const HandsOn = meta.story({ name: 'Hands-on' })

export const Loading = meta.story({
  beforeEach: (context) => void demoNetwork(context).holdAll('list'),
})

export const Empty = meta.story({
  render: (args, context) => (
    <BoardDemo store={store} network={demoNetwork(context)} accounts={['noor', 'ada']} {...args} />
  ),
})

export const Failed = meta.story({
  beforeEach: (context) =>
    demoNetwork(context).failAll('list', faults.status(503, 'The database is restarting')),
})

export const LongText = meta.story({
  name: 'Long text',
  beforeEach(context) {
    const { backend } = demoNetwork(context)
    const titles = [
      'ادفع فاتورة الكهرباء قبل نهاية الشهر!',
      'Read Grundstücksverkehrsgenehmigungszuständigkeitsübertragungsverordnung',
      'Ask the building manager whether the bicycle shed can be left unlocked on Saturday, when the removal firm comes for the piano',
    ]
    // This runs again whenever a control changes.
    const missing = titles.filter((title) => backend.tasks('ada', title).length === 0)
    for (const title of missing) backend.add({ owner: 'ada', title })
  },
})

export const KeyboardAlone = meta.story({
  name: 'It works by keyboard alone',
  tags: ['behaviour'],
  ...scenarioStory(store, keyboardAlone),
})
export const ButtonsThatGo = meta.story({
  name: 'The focus moves on when its button is removed',
  tags: ['behaviour'],
  ...scenarioStory(store, removedButtons),
})
export const LiveUpdatesSpareTyping = meta.story({
  name: 'A live update keeps what is being typed',
  tags: ['behaviour'],
  ...scenarioStory(store, liveUpdatesKeepTyping),
})
export const TextStaysText = meta.story({
  name: 'HTML and special characters are shown as text',
  tags: ['behaviour'],
  ...scenarioStory(store, textStaysText),
})
export const BadTitles = meta.story({
  name: 'An invalid title shows an error',
  tags: ['behaviour'],
  ...scenarioStory(store, badTitles),
})
export const InputMethods = meta.story({
  name: 'Enter and Escape do nothing during IME composition',
  tags: ['behaviour'],
  ...scenarioStory(store, inputMethods),
})
export const NothingTypedIsLost = meta.story({
  name: 'Nothing typed is lost',
  tags: ['behaviour'],
  ...scenarioStory(store, nothingTypedIsLost),
})
