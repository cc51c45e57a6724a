export { Toggle, type ToggleProps, type ToggleState } from './toggle'
