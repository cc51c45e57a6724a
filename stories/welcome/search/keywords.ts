/**
 * How a visitor may describe a page's subject, in words that the page has no reason to use: other
 * names, uses, symptoms and React's own warnings. By page id. A page needs no entry.
 */
export const KEYWORDS: Record<string, string> = {
  'take-it-home':
    'install the package, getting started, copy into my project, import, shadcn registry, npm, Next.js, Tailwind, customise the styles',
  foundations:
    'design tokens, design system, CSS variables, colour palette, spacing, typography, contrast',
  'composition-render-props':
    'function as child, children as a function, pass a function as a prop, share code or logic between components and leave the markup to the caller, headless component, inversion of control, component defined inside another component',
  'composition-render-props-combobox':
    'search box with suggestions, search as you type, searchable select, dropdown, debounce, prop getters, Downshift',
  'composition-render-props-fetcher': 'fetch component, loading and error states, data provider',
  'composition-render-props-form':
    'form validation, validate fields, required field, error messages, handle submit, Formik, React Hook Form, schema',
  'composition-render-props-pointer-tracker':
    'mouse position, mouse tracker, follow the cursor, coordinates, mousemove, drag',
  'composition-higher-order-components':
    'HOC, wrap a component, wrapper, inject props, function that returns a component, displayName, hoist statics, connect',
  'composition-higher-order-components-auth':
    'require login, logged in users only, authentication, protect a component, roles, current user, session, logout',
  'composition-higher-order-components-error-boundary':
    'wrap in an error boundary, one widget crashes',
  'composition-higher-order-components-three-ways':
    'custom hook or render prop or HOC, reuse stateful logic, convert to hooks',
  'composition-compound-components':
    'subcomponents, dot notation, parts share implicit state, parent and children, flexible component API, too many props, cloneElement, Children.map',
  'composition-compound-components-accordion': 'expand and collapse, FAQ, show and hide sections',
  'composition-compound-components-menu':
    'dropdown menu, action menu, context menu, kebab menu, arrow keys',
  'composition-compound-components-tabs':
    'tabbed interface, tab bar, switch panels, active tab, roving tabindex',
  'composition-context-and-reducer':
    'prop drilling, pass props through many levels, pass data to deeply nested children, global state without Redux, share state between components, siblings, provider, Context API, every consumer re-renders, useContext returns undefined, shopping cart',
  'composition-context-and-reducer-checkout':
    'double submit, order placed twice, payment, idempotency, state machine',
  'composition-context-and-reducer-theme':
    'dark mode, light and dark, theme switcher, theme provider, prefers-color-scheme',
  'composition-portals':
    'render outside the parent, document.body, z-index, stacking context, overflow hidden, clipped, hidden behind, event bubbling, teleport',
  'composition-portals-dialog':
    'modal window, confirmation, confirm, focus trap, close on Escape, click outside, backdrop, scroll lock, drawer',
  'composition-portals-toast':
    'show a success message, saved, alert, auto dismiss, temporary message',
  'composition-portals-tooltip': 'text on hover, positioning, Floating UI, Popper',
  'composition-forward-ref':
    'pass a ref to a child, ref as a prop, access the DOM node of a child from the parent, focus an input in another component, ref.current is null, function components cannot be given refs, useRef',
  'composition-forward-ref-merged-refs': 'two refs on one element, multiple refs, callback ref',
  'composition-forward-ref-one-time-code':
    'useImperativeHandle, call a child method from the parent, expose methods, imperative API, OTP input, PIN',
  'composition-forward-ref-text-field':
    'reusable text input, accessible label, helper text, error message',
  'composition-controlled-components':
    'controlled or uncontrolled input, value or defaultValue, onChange, two-way binding, lifting state up, cursor jumps to the end, changing an uncontrolled input to be controlled, prop changes but state does not update, derived state, cannot type in a read-only input, polymorphic, state reducer, control props',
  'effects-data-fetching':
    'fetch data in useEffect, call an API on mount, async effect, useEffect infinite loop, dependency array, maximum update depth exceeded, race condition, old response overwrites a newer one, cancel a request, 404 or 500 is not caught, state update on an unmounted component, custom hook',
  'effects-infinite-scroll':
    'load more, scroll to the bottom, pagination, feed, virtualised list, long list, render thousands of items or rows, duplicate items',
  'effects-polling':
    'call an API every few seconds, auto refresh, refetch periodically, setInterval sees stale state, timer, requests pile up, job status',
  'effects-subscriptions':
    'WebSocket, real-time chat, reconnect, effect cleanup, add and remove an event listener, memory leak, external store, messages show twice, online or offline, media query, window resize, server-sent events',
  'effects-permissions':
    'user location, ask for permission, camera, microphone, permission denied, browser prompt',
  'effects-web-workers':
    'background thread, main thread, heavy calculation freezes the page, blocks the UI, CPU, parallel',
  'routing-react-router':
    'protected route, redirect to login, nested routes, layout, URL params, query string, links between pages, active link, loader, 404 not found, back button, warn before leaving with unsaved changes',
  'rendering-memoization':
    'unnecessary re-renders, too many renders, child re-renders with its parent, performance, React.memo, useMemo or useCallback, cache a calculation, referential equality, inline object or function prop, stale closure, PureComponent, shouldComponentUpdate, React Compiler',
  'rendering-keys':
    'each child in a list should have a unique key prop, index as key, render a list with map, reorder, wrong row, reset component state, force a remount, reconciliation, input loses focus',
  'rendering-transitions':
    'typing lags, slow filter, keep the UI responsive, concurrent rendering, low priority update, isPending, hidden tab loses its state',
  'rendering-batching':
    'state does not update immediately, setState is asynchronous, state is one step behind, logs the old value, multiple setState calls, counter increments only once, updater function, useEffect runs twice, renders twice in development, Strict Mode, useLayoutEffect, flicker',
  'rendering-suspense':
    'lazy loading, code splitting, React.lazy, bundle size, loading fallback, skeleton, request waterfall, use hook, promise, chunk failed to load',
  'rendering-optimistic-actions':
    'optimistic update, optimistic UI, update before the server responds, rollback, form actions, React 19, pending state, like button, form is cleared after an error',
  'rendering-error-boundaries':
    'error handling, catch render errors, try catch, app crashes, white screen, blank page, fallback UI, something went wrong, report errors, Sentry, componentDidCatch',
  'rendering-hydration':
    'SSR, server-side rendering, hydration failed, hydration mismatch, text content does not match server-rendered HTML, window is not defined, localStorage, client only, Next.js',
  'rendering-server-components':
    'RSC, use client, use server, client component, async component, functions cannot be passed to client components, Next.js App Router',
  'state-compare': 'side by side, compare stores, Redux or Zustand',
  'state-scorecard':
    'which state management library, choose a store, Redux or Zustand or Jotai or Context, thunk or saga, comparison, benchmark, fastest, bundle size',
  'state-task-board': 'todo app, CRUD, optimistic update, undo a delete',
  'state-textbook':
    'naive, common mistakes, anti-patterns, a refresh brings back what I just changed',
  'state-context-and-reducer': 'state management with no library',
  'state-redux-thunk': 'async actions in Redux, API call in Redux, action creator',
  'state-redux-saga': 'generators, yield, takeLatest, takeEvery, watcher',
  'state-redux-toolkit':
    'RTK, modern Redux, createSlice, createAsyncThunk, configureStore, Immer, less boilerplate',
  'state-rtk-query': 'createApi, cache invalidation, tags',
  'state-tanstack-query':
    'React Query, useQuery, useMutation, server state, caching, cache invalidation, refetch',
  'state-jotai': 'atoms, atomic state, Recoil',
  'state-zustand': 'simple global store, lightweight alternative to Redux',
  'state-redux-middleware':
    'custom middleware, log every action, intercept actions, analytics, applyMiddleware',
  'state-redux-middleware-selectors':
    'Reselect, createSelector, useSelector re-renders, derived data, the store changed but the component did not update, mutated state',
  'state-redux-middleware-side-effects': 'thunk or saga or listener, async logic in Redux',
  'state-redux-middleware-time-travel':
    'undo and redo, history, replay actions, Redux DevTools, debugging',
}
