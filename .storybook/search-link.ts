export const SEARCH_BOX_ID = 'search-box'

/** A link to this opens Welcome, with the focus in its search box. */
export const SEARCH_PATH = `/docs/welcome--docs#${SEARCH_BOX_ID}`
