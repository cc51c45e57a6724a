import { Component, useState, type ReactNode } from 'react'

class ClassCounter extends Component {
  override state = { count: 0 }
  add = (): void => this.setState({ count: this.state.count + 1 })
  override render(): ReactNode {
    return <button onClick={this.add}>Class: {this.state.count}</button>
  }
}

function HookCounter(): ReactNode {
  const [count, setCount] = useState(0)
  return <button onClick={() => setCount(count + 1)}>Hook: {count}</button>
}

export default function App(): ReactNode {
  return (
    <>
      <ClassCounter />
      <HookCounter />
    </>
  )
}
