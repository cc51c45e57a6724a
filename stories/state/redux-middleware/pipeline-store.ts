import { configureStore, Tuple } from '@reduxjs/toolkit'
import { thunk } from 'redux-thunk'
import {
  createCrashReporter,
  createLogger,
  type LogEntry,
} from 'react-pattern-catalog/patterns/redux-middleware'
import { card, type CardState, type CardStore } from './card'
import { createFeed, type Feed } from './feed'
import { createTracer, type Trace } from './tracer'

interface PipelineStore {
  store: CardStore
  traces: Feed<Trace>
  log: Feed<LogEntry<CardState>>
}

export function createPipelineStore(apiUrl: string): PipelineStore {
  const { traces, probe } = createTracer()
  const log = createFeed<LogEntry<CardState>>()

  const crashReporter = createCrashReporter({ url: `${apiUrl}/crashes`, secrets: ['pin', 'token'] })
  const logger = createLogger<CardState>({ write: log.add })

  const store = configureStore({
    reducer: card.reducer,
    // The probes only draw the picture. Leave them out of a store of your own.
    middleware: () =>
      new Tuple(
        probe('Crash reporter'),
        crashReporter,
        probe('Thunk'),
        thunk,
        probe('Logger'),
        logger,
        probe('Reducer'),
      ),
  })
  return { store, traces, log }
}
