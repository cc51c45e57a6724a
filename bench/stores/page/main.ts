// First, because React looks for the hook that it installs only as it loads.
import './render-counter'
import { runControls } from '../../harness/page/controls'
import { STORES } from '../list'
import { baselineStore } from './baseline'
import { createLeakCheck } from './leaks'
import { leakyStore } from './leaky'
import { createRound } from './operations'
import { countRenders, countRequests } from './work'
import '#src/ui/tokens.css'

const id = new URLSearchParams(location.search).get('store')
const store = [baselineStore, leakyStore, ...STORES].find((each) => each.id === id)
if (!store) throw new Error(`There is no store "${id ?? ''}" in bench/stores/list.ts.`)

const bench = {
  ...createRound(store),
  ...createLeakCheck(store),
  countRenders: (rows: number) => countRenders(store, rows),
  countRequests: () => countRequests(store),
}

declare global {
  interface Window {
    bench: typeof bench
  }
}
window.bench = bench
window.runControls = runControls
