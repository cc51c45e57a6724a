import { useState, type ReactNode } from 'react'
import * as v from 'valibot'
import { useFetch } from 'react-pattern-catalog/patterns/use-fetch'

const Weather = v.object({ place: v.string(), celsius: v.number() })

export default function App(): ReactNode {
  const [city, setCity] = useState('lisbon')
  const weather = useFetch(`/api/weather/${city}`, Weather)

  return (
    <>
      <select aria-label="City" value={city} onChange={(event) => setCity(event.target.value)}>
        <option value="lisbon">Lisbon</option>
        <option value="bergen">Bergen</option>
      </select>
      <p role="status">
        {weather.status === 'loading' && 'Loading…'}
        {weather.status === 'success' && `${weather.data.celsius} °C in ${weather.data.place}`}
        {weather.status === 'empty' && 'There is no reading today.'}
        {weather.status === 'retrying' && `${weather.error.message} Trying again…`}
        {weather.status === 'error' && weather.error.message}
      </p>
      <button onClick={weather.reload}>Reload</button>
    </>
  )
}
