import { http, HttpResponse } from 'msw'
import type { Backend } from 'react-pattern-catalog/mocks'
import type { Person } from './person'

export const PEOPLE: Person[] = [
  { id: 'amara', name: 'Amara Nwosu', title: 'Staff engineer', teamId: 'payments' },
  { id: 'jonas', name: 'Jonas Lindqvist', title: 'Product designer', teamId: 'search' },
  { id: 'mei', name: 'Mei Tanaka', title: 'Freelance writer', teamId: null },
]

const TEAMS = [
  { id: 'payments', name: 'Payments', size: 9 },
  { id: 'search', name: 'Search', size: 6 },
]

function find(list: { id: string }[], id: string): Response {
  const match = list.find((each) => each.id === id)
  return match
    ? HttpResponse.json(match)
    : HttpResponse.json({ message: 'Not in the directory' }, { status: 404 })
}

export function createDirectoryBackend(): Backend<'person' | 'team'> {
  return {
    routes: {
      person: http.get<{ id: string }>('/people/:id', ({ params }) => find(PEOPLE, params.id)),
      team: http.get<{ id: string }>('/teams/:id', ({ params }) => find(TEAMS, params.id)),
    },
  }
}
