export { Toggle, type ToggleProps, type ToggleState } from './toggle'
export { toggleReducer, useToggle, type ToggleAction, type ToggleOptions } from './use-toggle'
