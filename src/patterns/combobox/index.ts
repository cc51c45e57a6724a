export { Combobox, type ComboboxProps, type ComboboxState } from './combobox'
export type { SearchResults } from './use-search'
