export {
  controlNetwork,
  type ControlledNetwork,
  type ControlOptions,
  type Routes,
} from './control-network'
export type { HeldRequest, Hold, Stage } from './controls'
export { exploreNetwork } from './explore/explore-network'
export type { ExploredNetwork, ExploreOptions, ExploreResult } from './explore/options'
export { OrderError, type ReportedStep } from './explore/report'
export { faults, type Fault } from './faults'
export type { Conditions } from './pipeline'
export type { LoggedRequest } from './request-log'
