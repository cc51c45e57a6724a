import { useReducer, type FC, type ReactNode } from 'react'

type Count = [value: number, add: () => void]
type View = FC<{ label: string; count: Count }>

const useCount = (): Count => useReducer((value) => value + 1, 0)

function Counter(props: { render: (count: Count) => ReactNode }) {
  return props.render(useCount())
}

function withCount(Component: View) {
  return function WithCount(props: { label: string }): ReactNode {
    return <Component {...props} count={useCount()} />
  }
}

const Clicks: View = ({ label, count: [value, add] }) => (
  <button onClick={add}>{`${label}: ${value}`}</button>
)
const ClicksWithCount = withCount(Clicks)

export default function App(): ReactNode {
  return (
    <>
      <Clicks label="Hook" count={useCount()} />
      <Counter render={(n) => <Clicks label="Render prop" count={n} />} />
      <ClicksWithCount label="HOC" />
    </>
  )
}
