export { lazyWithRetry, type RetryableComponent } from './lazy-with-retry'
