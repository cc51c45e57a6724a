export interface Traveller {
  id: string
  name: string
}

export interface Journey {
  id: number
  to: string
  price: number
  traveller: Traveller
}

const ADA = { id: 'ada', name: 'Ada Okafor' }
const LIN = { id: 'lin', name: 'Lin Zhao' }

/** As a server sends them: each journey has its own copy of its traveller. */
export const JOURNEYS: Journey[] = [
  { id: 1, to: 'Brighton', price: 2140, traveller: { ...ADA } },
  { id: 2, to: 'Oxford', price: 3260, traveller: { ...LIN } },
  { id: 3, to: 'Cambridge', price: 2890, traveller: { ...ADA } },
  { id: 4, to: 'Lewes', price: 1980, traveller: { ...ADA } },
  { id: 5, to: 'Bath', price: 4450, traveller: { ...LIN } },
]
