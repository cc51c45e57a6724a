export { Slot, type SlotProps } from './slot'
