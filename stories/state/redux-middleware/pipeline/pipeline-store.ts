import { configureStore, Tuple } from '@reduxjs/toolkit'
import { thunk } from 'redux-thunk'
import {
  createCrashReporter,
  createLogger,
  type LogEntry,
} from 'react-pattern-catalog/patterns/redux-middleware'
import { card, type CardState, type CardStore } from '../card'
import { createFeed, type Feed } from '../feed'
import { createTracer, type Trace } from './tracer'

interface PipelineStore {
  store: CardStore
  traces: Feed<Trace>
  log: Feed<LogEntry<CardState>>
}

export function createPipelineStore(apiUrl: string): PipelineStore {
  const { traces, traceStage } = createTracer()
  const log = createFeed<LogEntry<CardState>>()

  const crashReporter = createCrashReporter({ url: `${apiUrl}/crashes`, secrets: ['pin', 'token'] })
  const logger = createLogger<CardState>({ write: log.add })

  const store = configureStore({
    reducer: card.reducer,
    // `traceStage` only feeds the demo's diagram. Leave it out of your own store.
    middleware: () =>
      new Tuple(
        traceStage('Crash reporter'),
        crashReporter,
        traceStage('Thunk'),
        thunk,
        traceStage('Logger'),
        logger,
        traceStage('Reducer'),
      ),
  })
  return { store, traces, log }
}
