import type { ReactNode } from 'react'
import * as api from './api'
import * as views from './search'
import { SEARCH_URL } from './server'

// What the examples in the docs import.

export { server } from './server'
export const searchHandler = api.searchHandler(SEARCH_URL)
export const Search = (): ReactNode => <views.Search url={SEARCH_URL} fixed />
