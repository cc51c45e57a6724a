export { useOptimisticList, type OptimisticList } from './use-optimistic-list'
