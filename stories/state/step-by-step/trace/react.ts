import {
  useLayoutEffect,
  useRef,
  useState,
  type Dispatch,
  type ElementType,
  type ReactNode,
} from 'react'
import type * as Server from 'react-dom/server'
import type * as Runtime from 'react/jsx-runtime'
import type { Observer, Wrap } from './observer'

type Component = (props: object) => ReactNode

/** Logs each commit of a component. `<Profiler>` would be silent in the built site. */
function withCommitLog(render: Component, name: string, { log }: Observer): Component {
  return function Logged(props) {
    const logged = useRef({})
    // StrictMode repeats an effect with the same closure, so this tells a repeat from a new render.
    const thisRender = {}
    useLayoutEffect(() => {
      if (logged.current !== thisRender) log('render', `<${name}>`)
      logged.current = thisRender
    })
    // Called, not rendered, so that its hooks re-render this component.
    return render(props)
  }
}

export const wrapJsx: Wrap<Pick<typeof Runtime, 'jsx' | 'jsxs'>> = (real, observer) => {
  const wrapped = new Map<unknown, Component>()
  function observe(type: ElementType): ElementType {
    const name = typeof type === 'function' && observer.nameOf(type)
    if (!name) return type
    const component = wrapped.get(type) ?? withCommitLog(type as Component, name, observer)
    wrapped.set(type, component)
    return component
  }
  return {
    jsx: (type, ...rest) => real.jsx(observe(type), ...rest),
    jsxs: (type, ...rest) => real.jsxs(observe(type), ...rest),
  }
}

type UseReducer = <State, Action extends { type: string }>(
  reducer: (state: State, action: Action) => State,
  initialState: State,
) => [State, Dispatch<Action>]

export const wrapReact: Wrap<{ useReducer: UseReducer }> = (real, { log }) => ({
  useReducer(reducer, initialState) {
    const [state, dispatch] = real.useReducer(reducer, initialState)
    const [logAndDispatch] = useState((): typeof dispatch => (action) => {
      log('action', action.type)
      dispatch(action)
    })
    return [state, logAndDispatch]
  },
})

export const wrapServer: Wrap<Pick<typeof Server, 'renderToString'>> = (real, { log }) => ({
  renderToString(...args) {
    log('render', 'renderToString')
    return real.renderToString(...args)
  },
})
