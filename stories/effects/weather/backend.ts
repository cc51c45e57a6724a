import { http, HttpResponse } from 'msw'
import type { Backend } from 'react-pattern-catalog/mocks'
import type { Weather } from './weather'

const STATIONS: Record<string, Weather & { lat: number; lon: number }> = {
  lisbon: { place: 'Lisbon', sky: 'Sunny', celsius: 24, windKmh: 14, lat: 38.72, lon: -9.14 },
  bergen: { place: 'Bergen', sky: 'Rain', celsius: 9, windKmh: 31, lat: 60.39, lon: 5.32 },
  nairobi: { place: 'Nairobi', sky: 'Cloudy', celsius: 21, windKmh: 11, lat: -1.29, lon: 36.82 },
  osaka: { place: 'Osaka', sky: 'Sunny', celsius: 18, windKmh: 9, lat: 34.69, lon: 135.5 },
  denver: { place: 'Denver', sky: 'Cloudy', celsius: 4, windKmh: 22, lat: 39.74, lon: -104.99 },
}

export function createWeatherBackend(): Backend<'city' | 'nearest'> {
  return {
    routes: {
      city: http.get<{ city: string }>('/weather/:city', ({ params: { city } }) => {
        if (city === 'longyearbyen') return new HttpResponse(null, { status: 204 })
        return Object.hasOwn(STATIONS, city)
          ? HttpResponse.json(STATIONS[city])
          : HttpResponse.json({ message: 'There is no such city' }, { status: 404 })
      }),
      nearest: http.get('/weather', ({ request }) => {
        const query = new URL(request.url).searchParams
        const distance = ({ lat, lon }: { lat: number; lon: number }): number =>
          Math.hypot(lat - Number(query.get('lat')), lon - Number(query.get('lon')))
        const [nearest] = Object.values(STATIONS).sort((a, b) => distance(a) - distance(b))
        return HttpResponse.json(nearest)
      }),
    },
  }
}
