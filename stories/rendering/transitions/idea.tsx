import { memo, useDeferredValue, useState, type ReactNode } from 'react'

function block(ms: number): void {
  const end = performance.now() + ms
  while (performance.now() < end);
}

const SlowRow = memo(function SlowRow({ text }: { text: string }) {
  block(40)
  return <p>{text}</p>
})

export default function App(): ReactNode {
  const [text, setText] = useState('')
  // Type quickly. Then try `const query = text`.
  const query = useDeferredValue(text)
  return (
    <>
      <label>
        Plant <input onChange={(event) => setText(event.target.value)} />
      </label>
      {['Alpine', 'Dwarf', 'Giant', 'Marsh', 'Silver'].map((kind) => (
        <SlowRow key={kind} text={`${kind} ${query || '…'}`} />
      ))}
    </>
  )
}
