import { http, HttpResponse } from 'msw'
import type { Backend } from 'react-pattern-catalog/mocks'

interface Book {
  id: number
  title: string
  read: boolean
  copies: number
}

export interface Library extends Backend<'books' | 'book' | 'save' | 'borrow' | 'loans'> {
  books: Book[]
}

const LOANS: Record<string, string[]> = { Ada: ['Emma'], Ben: ['Dracula'] }

/** The API that the columns call. Its paths are under `/api`. */
export function createLibrary(): Library {
  const books: Book[] = ['Emma', 'Dracula', 'Middlemarch'].map((title, index) => ({
    id: index + 1,
    title,
    read: false,
    copies: 5,
  }))
  const find = (id: string) => books.find((book) => book.id === Number(id))
  const search = (request: Request, name: string) => new URL(request.url).searchParams.get(name)

  return {
    books,
    routes: {
      books: http.get('/books', ({ request }) => {
        const query = search(request, 'q')?.toLowerCase() ?? ''
        return HttpResponse.json(books.filter(({ title }) => title.toLowerCase().includes(query)))
      }),
      book: http.get<{ id: string }>('/books/:id', ({ params }) => {
        const book = find(params.id)
        return book ? HttpResponse.json(book) : new HttpResponse(null, { status: 404 })
      }),
      save: http.put<{ id: string }, Book>('/books/:id', async ({ params, request }) => {
        const book = find(params.id)
        if (!book) return new HttpResponse(null, { status: 404 })
        book.read = (await request.json()).read
        return HttpResponse.json(book)
      }),
      borrow: http.post<{ id: string }>('/books/:id/loans', ({ params }) => {
        const book = find(params.id)
        if (!book?.copies) return new HttpResponse(null, { status: 409 })
        book.copies -= 1
        return HttpResponse.json(book, { status: 201 })
      }),
      loans: http.get('/loans', ({ request }) =>
        HttpResponse.json(LOANS[search(request, 'user') ?? ''] ?? []),
      ),
    },
  }
}
