import * as v from 'valibot'

/** Resolves with the line to show, whether or not the search worked. */
export async function searchStations(url: string, query: string): Promise<string> {
  try {
    const response = await fetch(`${url}?q=${encodeURIComponent(query)}`)
    const names = v.parse(v.array(v.string()), await response.json())
    return names.join(', ') || 'No station matches.'
  } catch {
    return 'The search failed.'
  }
}
