import type { ReactNode } from 'react'

const DATES = ['9 May, The Old Customs House', '16 May, Lantern Hall', '30 May, Pier Pavilion']

export default function TourDates({ artist }: { artist: string }): ReactNode {
  return (
    <ul aria-label={`${artist} on tour`}>
      {DATES.map((date) => (
        <li key={date}>{date}</li>
      ))}
    </ul>
  )
}
