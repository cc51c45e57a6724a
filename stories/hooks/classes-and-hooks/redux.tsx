import { configureStore, createSlice } from '@reduxjs/toolkit'
import { useState, type ReactNode } from 'react'
import { legacy_connect as connect, Provider, useDispatch, useSelector } from 'react-redux'
import { Button } from '#src/ui/button'
import { Columns, Row } from '#stories/support/demo/layout'
import { Panel } from '#stories/support/demo/panel'
import { RenderCount } from '#stories/support/renders/render-count'

interface State {
  count: number
}

const { actions, reducer } = createSlice({
  name: 'basket',
  initialState: { count: 0 },
  reducers: { added: (state) => ({ count: state.count + 1 }) },
})
const { added } = actions

function Basket({ name, count, onAdd }: State & { name: string; onAdd: () => void }): ReactNode {
  return (
    <Panel title={name} aside={<RenderCount name={name} />}>
      <Row>
        <Button onClick={() => onAdd()}>Add to basket ({count})</Button>
      </Row>
    </Panel>
  )
}

// #region both
const mapStateToProps = (state: State): State => ({ count: state.count })
const ConnectedBasket = connect(mapStateToProps, { onAdd: added })(Basket)

function HookBasket({ name }: { name: string }): ReactNode {
  const count = useSelector((state: State) => state.count)
  const dispatch = useDispatch()
  return <Basket name={name} count={count} onAdd={() => dispatch(added())} />
}
// #endregion

export function Baskets(): ReactNode {
  const [store] = useState(() => configureStore({ reducer, devTools: false }))
  const [, setRenders] = useState(0)
  return (
    <Provider store={store}>
      <Row>
        <Button onClick={() => setRenders((renders) => renders + 1)}>Re-render the parent</Button>
      </Row>
      <Columns>
        <ConnectedBasket name="connect" />
        <HookBasket name="useSelector" />
      </Columns>
    </Provider>
  )
}
