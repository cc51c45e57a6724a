import { http, HttpResponse } from 'msw'
import type { Backend } from 'react-pattern-catalog/mocks'

const SECTIONS: Record<string, string[]> = {
  details: ['Enamelled steel, 1.7 litres.', 'Works on gas and induction.'],
  reviews: ['“Boils fast and pours cleanly.”', '“The whistle wakes the street.”'],
  questions: [],
}

export function createShopBackend(): Backend<'section'> {
  return {
    routes: {
      section: http.get<{ section: string }>('/kettle/:section', ({ params }) => {
        const lines = SECTIONS[params.section]
        return lines
          ? HttpResponse.json(lines)
          : HttpResponse.json({ message: 'There is no such section' }, { status: 404 })
      }),
    },
  }
}
