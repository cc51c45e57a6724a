import { createSlice, nanoid, type PayloadAction } from '@reduxjs/toolkit'
import type { SagaIterator } from 'redux-saga'
import { delay, fork, put, takeEvery, takeLatest, takeLeading } from 'redux-saga/effects'

export const WATCHERS = ['takeEvery', 'takeLatest', 'takeLeading'] as const
export type Watcher = (typeof WATCHERS)[number]

export const JOB_MS = 800
/** The pauses between the clicks of a burst. */
const PAUSES_MS = [250, 250, 1100]

export interface Click {
  id: string
  at: number
}

export interface Run {
  watcher: Watcher
  click: string
  end?: { at: number; finished: boolean }
}

interface Timeline {
  clicks: Click[]
  runs: Run[]
}

const empty = (): Timeline => ({ clicks: [], runs: [] })

export const timeline = createSlice({
  name: 'timeline',
  initialState: empty,
  reducers: {
    cleared: empty,
    burstRequested: empty,
    clicked: {
      prepare: () => ({ payload: { id: nanoid(), at: Date.now() } }),
      reducer(state, { payload }: PayloadAction<Click>) {
        const last = state.clicks.at(-1)
        // After a long pause, a click starts a new timeline.
        const kept = last && payload.at - last.at < 3 * JOB_MS ? state : empty()
        return { ...kept, clicks: [...kept.clicks, payload] }
      },
    },
    started(state, { payload }: PayloadAction<Run>) {
      state.runs.push(payload)
    },
    ended({ runs }, { payload: { watcher, click, end } }: PayloadAction<Run>) {
      const run = runs.find((run) => run.watcher === watcher && run.click === click)
      if (run) run.end = end
    },
  },
})

export const { burstRequested, cleared, clicked } = timeline.actions
const { started, ended } = timeline.actions

function* job(watcher: Watcher, { payload }: ReturnType<typeof clicked>): SagaIterator {
  const run = { watcher, click: payload.id }
  let finished = false
  try {
    yield put(started(run))
    yield delay(JOB_MS)
    finished = true
  } finally {
    // A cancelled saga jumps here from wherever it was waiting.
    yield put(ended({ ...run, end: { at: Date.now(), finished } }))
  }
}

function* watchClicks(): SagaIterator {
  yield takeEvery(clicked, job, 'takeEvery')
  yield takeLatest(clicked, job, 'takeLatest')
  yield takeLeading(clicked, job, 'takeLeading')
}

/** Clearing, or a new burst, ends the jobs that are running and starts fresh watchers. */
export function* rootSaga(): SagaIterator {
  yield takeLatest([cleared, burstRequested], function* (action): SagaIterator {
    yield fork(watchClicks)
    if (!burstRequested.match(action)) return
    yield put(clicked())
    for (const pause of PAUSES_MS) {
      yield delay(pause)
      yield put(clicked())
    }
  })
}
