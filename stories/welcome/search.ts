import { TOPICS, type Topic } from './topics'

export interface Hit {
  text: string
  topic: Topic
}

// A visitor types a sentence, and these words would rule out the entry that lacks them.
const FILLERS = new Set('a an the my i is are it in on of to when why does do how react'.split(' '))

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? []

/** The entries of one kind that hold every word of the query, or its stem. */
export function search(kind: 'apis' | 'problems', query: string): Hit[] {
  const stems = wordsOf(query)
    .filter((word) => !FILLERS.has(word))
    .map((word) => word.replace(/(?<=.{3})(ning|ing|e?s)$/, ''))
  return TOPICS.flatMap((topic) => topic[kind].map((text) => ({ text, topic }))).filter(
    ({ text, topic }) =>
      stems.every((stem) => `${text} ${topic.name}`.toLowerCase().includes(stem)),
  )
}
