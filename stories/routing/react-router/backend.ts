import { http, HttpResponse } from 'msw'
import * as v from 'valibot'
import type { Backend } from 'react-pattern-catalog/mocks'
import type { Book } from './app/api'

export const CARD = '4821'

type Route = 'session' | 'signIn' | 'signOut' | 'books' | 'book' | 'review' | 'loans'

export interface LibraryBackend extends Backend<Route> {
  /** Starts or ends the session, without telling the page. */
  setSignedIn: (signedIn: boolean) => void
}

const errorResponse = (status: number, message: string): Response =>
  HttpResponse.json({ message }, { status })

const createBooks = (): Book[] => [
  {
    id: 'emma',
    title: 'Emma',
    author: 'Jane Austen',
    onShelf: true,
    reviews: ['Funnier each time.'],
  },
  { id: 'kokoro', title: 'Kokoro', author: 'Natsume Sōseki', onShelf: true, reviews: [] },
  { id: 'middlemarch', title: 'Middlemarch', author: 'George Eliot', onShelf: false, reviews: [] },
  { id: 'passing', title: 'Passing', author: 'Nella Larsen', onShelf: false, reviews: [] },
  { id: 'persuasion', title: 'Persuasion', author: 'Jane Austen', onShelf: true, reviews: [] },
]

export function createLibraryBackend(): LibraryBackend {
  // Replaces a session cookie, which all the demos on a page would share.
  let signedIn = false
  const books = createBooks()
  const unauthorized = (): Response => errorResponse(401, 'You are not signed in')

  return {
    setSignedIn: (next) => void (signedIn = next),
    routes: {
      session: http.get('/session', () => HttpResponse.json(signedIn ? { name: 'Ruth' } : null)),
      signIn: http.post('/session', async ({ request }) => {
        if (!v.is(v.object({ card: v.literal(CARD) }), await request.json())) {
          return errorResponse(401, 'No library card has that number')
        }
        signedIn = true
        return new HttpResponse(null, { status: 204 })
      }),
      signOut: http.delete('/session', () => {
        signedIn = false
        return new HttpResponse(null, { status: 204 })
      }),
      books: http.get('/books', ({ request }) => {
        const query = new URL(request.url).searchParams
        const words = (query.get('q') ?? '').trim().toLowerCase()
        return HttpResponse.json(
          books
            .filter(({ title, author }) => `${title} ${author}`.toLowerCase().includes(words))
            .filter(({ onShelf }) => onShelf || !query.has('shelf')),
        )
      }),
      book: http.get('/books/:id', ({ params }) => {
        const book = books.find(({ id }) => id === params.id)
        return book ? HttpResponse.json(book) : errorResponse(404, 'The library has no such book')
      }),
      review: http.post('/books/:id/reviews', async ({ request, params }) => {
        if (!signedIn) return unauthorized()
        const Review = v.object({ text: v.pipe(v.string(), v.trim(), v.minLength(10)) })
        const review = v.safeParse(Review, await request.json())
        if (!review.success) return errorResponse(422, 'A review needs at least 10 characters')
        books.find(({ id }) => id === params.id)?.reviews.push(review.output.text)
        return new HttpResponse(null, { status: 204 })
      }),
      loans: http.get('/loans', () =>
        signedIn
          ? HttpResponse.json([
              { id: 'middlemarch', title: 'Middlemarch', due: '14 March' },
              { id: 'passing', title: 'Passing', due: '2 April' },
            ])
          : unauthorized(),
      ),
    },
  }
}
