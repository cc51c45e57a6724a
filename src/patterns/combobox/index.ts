export { Combobox } from './combobox'
export type { ComboboxProps, ComboboxState } from './types'
export type { SearchResults } from './use-search'
