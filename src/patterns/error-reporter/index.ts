export {
  createErrorReporter,
  type ErrorReporter,
  type ErrorReporterOptions,
} from './error-reporter'
