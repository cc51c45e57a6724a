import { createRoot } from 'react-dom/client'
import { createTaskApi, TaskBoard } from 'react-pattern-catalog/board'
import { STORES } from '#bench/stores/list'
import '#src/ui/tokens.css'

// The board as a team would run it: no Storybook and no MSW.
const params = new URLSearchParams(location.search)
const store = STORES.find(({ id }) => id === params.get('store'))
const root = document.getElementById('root')
if (!store || !root) throw new Error('Open this page with ?store=<id>&api=<url>.')

const api = createTaskApi({ baseUrl: params.get('api') ?? '' })
createRoot(root).render(
  <TaskBoard store={store} api={api} accounts={['ada', 'lin']} pageSize={2} undoMs={0} />,
)
