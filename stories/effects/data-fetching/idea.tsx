import { useEffect, useState, type ReactNode } from 'react'

// A fake request. Bergen is slow: choose it, then go back to Lisbon.
const delays: Record<string, number> = { Lisbon: 300, Bergen: 2000 }
const getWeather = (city: string): Promise<string> =>
  new Promise((done) => setTimeout(done, delays[city], `Sun in ${city}`))

export default function App(): ReactNode {
  const [city, setCity] = useState('Lisbon')
  const [weather, setWeather] = useState('Loading…')

  useEffect(() => {
    const controller = new AbortController()
    void getWeather(city).then((text) => {
      if (!controller.signal.aborted) setWeather(text)
    })
    return () => controller.abort() // Delete this to see the race.
  }, [city])

  return (
    <>
      <select aria-label="City" onChange={(e) => setCity(e.target.value)}>
        <option>Lisbon</option>
        <option>Bergen</option>
      </select>
      <p>{weather}</p>
    </>
  )
}
