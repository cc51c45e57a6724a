export type { InfiniteListLabels } from './footer'
export type { Page } from './reducer'
export { InfiniteList, type InfiniteListProps } from './infinite-list'
export {
  useInfiniteList,
  type InfiniteListOptions,
  type InfiniteListState,
} from './use-infinite-list'
export { VirtualInfiniteList, type VirtualInfiniteListProps } from './virtual-infinite-list'
