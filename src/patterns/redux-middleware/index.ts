export {
  createCrashReporter,
  isReportFailed,
  type CrashReport,
  type CrashReporterOptions,
} from './crash-reporter'
export { createLogger, type LogEntry, type LoggerOptions } from './logger'
