export interface Topic {
  /** The page's id, without `--docs`. */
  id: string
  name: string
  /** What a visitor may want, or may have seen. */
  problems: string[]
  /** Each of these must appear on the page. A test of the built site checks that. */
  apis: string[]
}

const topic = (id: string, name: string, apis: string, ...problems: string[]): Topic => ({
  id,
  name,
  apis: apis.split(' ').filter(Boolean),
  problems,
})

// prettier-ignore
export const TOPICS: Topic[] = [
  topic('state-scorecard', 'Scorecard', '', 'I must choose between Redux, Zustand, Jotai and a query cache'),
  topic('state-task-board', 'Task Board', '', 'An edit should show at once, and go back if the save fails'),
  topic('state-textbook', 'Textbook', '', 'A refresh brings back what I just changed'),
  topic('state-redux-saga', 'Redux Saga', 'takeLatest useDispatch'),
  topic('state-redux-toolkit', 'Redux Toolkit', 'createSlice createAsyncThunk'),
  topic('state-rtk-query', 'RTK Query', 'createApi'),
  topic('state-tanstack-query', 'TanStack Query', 'useInfiniteQuery useQuery useMutation'),
  topic('state-jotai', 'Jotai', 'atom'),
  topic('state-zustand', 'Zustand', 'createStore'),
  topic('state-redux-middleware', 'Redux Middleware', 'applyMiddleware', 'I want to log, report or replay every action'),
  topic('state-redux-middleware-selectors', 'Selectors', 'createSelector useSelector', 'The store changed, but the screen did not'),
  topic('composition-render-props', 'Render Props', '', 'I want to share behaviour, and leave the markup to the caller', 'My input loses focus on each key, in a component defined inside another'),
  topic('composition-higher-order-components', 'Higher-Order Components', 'displayName', 'I want the same guard around many components'),
  topic('composition-compound-components', 'Compound Components', 'cloneElement Children', 'I want tabs or a menu made of parts that can be rearranged'),
  topic('composition-context-and-reducer', 'Context and Reducer', 'createContext useContext useReducer', 'Prop drilling: I pass props through every level', 'Every consumer of a context renders on every change'),
  topic('composition-portals', 'Portals', 'createPortal', 'My tooltip or dialog is clipped by its parent', 'A click in a dialog reaches the component behind it'),
  topic('composition-forward-ref', 'Forward Ref', 'forwardRef', 'I want to focus an input inside another component', 'My ref is null'),
  topic('composition-forward-ref-one-time-code', 'One-Time Code', 'useImperativeHandle'),
  topic('composition-controlled-components', 'Controlled Components', 'useState asChild Slot useToggle', 'The caret, or cursor, jumps to the end', 'React warns that an uncontrolled input became controlled', 'A prop changes, but my state does not'),
  topic('effects-data-fetching', 'Data Fetching', 'useEffect useFetch AbortController', 'A race condition: an old response overwrites a newer one', 'My effect fetches in an infinite loop', 'A 500 does not reach my catch'),
  topic('effects-infinite-scroll', 'Infinite Scroll', 'IntersectionObserver useVirtualizer useInfiniteList', 'The next page repeats rows'),
  topic('effects-polling', 'Polling', 'setInterval usePolling', 'Requests pile up, or my timer sees stale state'),
  topic('effects-subscriptions', 'Subscriptions', 'useSyncExternalStore useEffectEvent useSocket useMediaQuery WebSocket', 'Each message shows twice'),
  topic('effects-permissions', 'Permissions', 'geolocation usePermission', 'The browser asks for a permission as the page opens'),
  topic('effects-web-workers', 'Web Workers', 'Worker useWorker', 'A calculation freezes the page'),
  topic('routing-react-router', 'React Router', 'useSearchParams useNavigation useBlocker useLoaderData NavLink', 'A private page flashes before the redirect', 'A form keeps its text on the next page'),
  topic('rendering-memoization', 'Memoization', 'memo useMemo useCallback useRef PureComponent', 'Too many components render, even with memo', 'A stale closure: my callback sees an old value', 'I want to see what the React Compiler does'),
  topic('rendering-keys', 'Keys', 'key Fragment', 'My input loses focus in a list', 'Typed text moves to the wrong row'),
  topic('rendering-transitions', 'Transitions', 'useTransition startTransition useDeferredValue Activity', 'Typing lags', 'A hidden tab loses its state'),
  topic('rendering-batching', 'Batching', 'flushSync useLayoutEffect StrictMode', 'My state is one step behind', 'My useEffect runs twice', 'Something flickers for one frame'),
  topic('rendering-suspense', 'Suspense', 'Suspense lazy use lazyWithRetry useSuspenseQuery', 'A waterfall: requests wait for one another', 'The spinner comes back, or never goes', 'A chunk failed to load'),
  topic('rendering-optimistic-actions', 'Optimistic Actions', 'useActionState useFormStatus useOptimistic useOptimisticList', 'My form is cleared after an error'),
  topic('rendering-error-boundaries', 'Error Boundaries', 'componentDidCatch getDerivedStateFromError useErrorBoundary', 'One error leaves a blank page'),
  topic('rendering-hydration', 'Hydration', 'hydrateRoot createRoot useHydrated renderToReadableStream useId onRecoverableError', 'Hydration failed with a mismatch'),
  topic('rendering-server-components', 'Server Components', '', 'A function cannot be passed to a client component', 'I want to see what “use client” sends to the browser'),
]
