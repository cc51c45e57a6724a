import { http, HttpResponse } from 'msw'
import type { Backend } from 'react-pattern-catalog/mocks'

const DEPARTURES: Record<string, { time: string; to: string; platform: number }[]> = {
  utrecht: [
    { time: '09:04', to: 'Amsterdam Centraal', platform: 5 },
    { time: '09:11', to: 'Maastricht', platform: 18 },
    { time: '09:18', to: 'Rotterdam Centraal', platform: 9 },
  ],
  leiden: [
    { time: '09:02', to: 'Haarlem', platform: 4 },
    { time: '09:15', to: 'Schiphol Airport', platform: 5 },
    { time: '09:22', to: 'Den Haag Centraal', platform: 8 },
  ],
  enkhuizen: [],
}

export function createRailBackend(): Backend<'departures'> {
  return {
    routes: {
      departures: http.get<{ station: string }>('/stations/:station/departures', ({ params }) => {
        const departures = DEPARTURES[params.station]
        return departures
          ? HttpResponse.json(departures)
          : HttpResponse.json({ message: 'There is no such station' }, { status: 404 })
      }),
    },
  }
}
