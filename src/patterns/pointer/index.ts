export { PointerTracker, type PointerTrackerProps } from './pointer-tracker'
export { usePointer, type Pointer } from './use-pointer'
export { withPointer, type WithPointerProps } from './with-pointer'
