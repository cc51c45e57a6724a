import { http, HttpResponse } from 'msw'
import type { Backend } from 'react-pattern-catalog/mocks'

const AIRPORTS = [
  { code: 'ABZ', city: 'Aberdeen', name: 'Aberdeen International' },
  { code: 'AUH', city: 'Abu Dhabi', name: 'Zayed International' },
  { code: 'AMS', city: 'Amsterdam', name: 'Schiphol' },
  { code: 'ATH', city: 'Athens', name: 'Eleftherios Venizelos' },
  { code: 'BCN', city: 'Barcelona', name: 'Josep Tarradellas Barcelona–El Prat' },
  { code: 'BER', city: 'Berlin', name: 'Brandenburg' },
  { code: 'CPH', city: 'Copenhagen', name: 'Kastrup' },
  { code: 'KRK', city: 'Kraków', name: 'John Paul II International' },
  { code: 'LIM', city: 'Lima', name: 'Jorge Chávez International' },
  { code: 'LIS', city: 'Lisbon', name: 'Humberto Delgado' },
  { code: 'LHR', city: 'London', name: 'Heathrow' },
  { code: 'NBO', city: 'Nairobi', name: 'Jomo Kenyatta International' },
  { code: 'CDG', city: 'Paris', name: 'Charles de Gaulle' },
  {
    code: 'GRU',
    city: 'São Paulo',
    name: 'Aeroporto Internacional de São Paulo/Guarulhos – Governador André Franco Montoro',
  },
  { code: 'HND', city: 'Tokyo', name: 'Haneda' },
  { code: 'ZRH', city: 'Zürich', name: 'Kloten' },
]

const normalise = (text: string): string =>
  text.trim().toLowerCase().normalize('NFD').replace(/\p{M}/gu, '')

export function createAirportBackend(): Backend<'search'> {
  return {
    routes: {
      search: http.get('/airports', ({ request }) => {
        const text = normalise(new URL(request.url).searchParams.get('q') ?? '')
        return HttpResponse.json(
          AIRPORTS.filter(({ city, code }) =>
            [city, code].some((s) => normalise(s).startsWith(text)),
          ),
        )
      }),
    },
  }
}
