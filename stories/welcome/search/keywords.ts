/**
 * How a visitor may describe a page's subject, in words that the page has no reason to use: other
 * names, uses, symptoms and React's own warnings. By page id. A page needs no entry.
 */
export const KEYWORDS: Record<string, string> = {
  'take-it-home':
    'install the package, getting started, copy into my project, import, shadcn registry, npm, Next.js, Tailwind, customise the styles, use it in my own app, Vite, dependencies, override CSS',
  gallery:
    'all components, every state, overview, showcase, UI kit, for designers, brand colour, accent, radius, font, density',
  foundations:
    'design tokens, design system, CSS variables, colour palette, spacing, typography, contrast',
  'composition-lifting-state-up':
    'lift state, share state between siblings, pass data from child to parent, callback prop, one-way data flow, where should state live, colocation, avoid prop drilling without context, component composition, smart and dumb components, separate logic from the view',
  'composition-render-props':
    'function as child, children as a function, pass a function as a prop, share code or logic between components and leave the markup to the caller, headless component, inversion of control, component defined inside another component, the caller decides what to render, expose state to children, callback that returns JSX, renderItem, scoped slot, custom rendering',
  'composition-render-props-combobox':
    'search box with suggestions, search as you type, searchable select, dropdown, debounce, prop getters, Downshift, picker, filter options, lookup, async select',
  'composition-render-props-fetcher':
    'fetch component, loading and error states, data provider, API is down, try again button, empty state',
  'composition-render-props-form':
    'form validation, validate fields, required field, error messages, handle submit, Formik, React Hook Form, schema, sign-up or contact form, email, on blur, touched, dirty, reset, many inputs',
  'composition-render-props-pointer-tracker':
    'mouse position, mouse tracker, follow the cursor, coordinates, mousemove, drag',
  'composition-higher-order-components':
    'HOC, wrap a component, wrapper, inject props, function that returns a component, displayName, hoist statics, connect, add the same feature to many components, cross-cutting concern, compose, mixin, withSomething, wrapper hell',
  'composition-higher-order-components-auth':
    'require login, logged in users only, authentication, protect a component, roles, current user, session, logout, admin only, unauthorised, 401, access control, token expired, JWT, bearer token, silent refresh, axios interceptor, retry after a 401, XSRF',
  'composition-higher-order-components-error-boundary':
    'wrap in an error boundary, one widget crashes',
  'composition-higher-order-components-three-ways':
    'custom hook or render prop or HOC, reuse stateful logic, convert to hooks',
  'composition-compound-components':
    'subcomponents, dot notation, parts share implicit state, parent and children, flexible component API, too many props, cloneElement, Children.map, like select and option, components that work together, composition, composable, slots, component library, Radix',
  'composition-compound-components-accordion':
    'expand and collapse, FAQ, show and hide sections, details and summary, one panel open at a time',
  'composition-compound-components-menu':
    'dropdown menu, action menu, context menu, kebab menu, arrow keys, three dots, more options, overflow menu, close on click outside',
  'composition-compound-components-tabs':
    'tabbed interface, tab bar, switch panels, active tab, roving tabindex, segmented control, tab list, selected tab',
  'composition-context-and-reducer':
    'prop drilling, pass props through many levels, pass data to deeply nested children, global state without Redux, share state between components, siblings, provider, Context API, every consumer re-renders, useContext returns undefined, shopping cart, dispatch an action, complex state, app-wide state, must be used within a provider, split contexts',
  'composition-context-and-reducer-checkout':
    'double submit, order placed twice, payment, idempotency, state machine',
  'composition-context-and-reducer-theme':
    'dark mode, light and dark, theme switcher, theme provider, prefers-color-scheme, night mode, remember the preference, system setting',
  'composition-portals':
    'render outside the parent, document.body, z-index, stacking context, overflow hidden, clipped, hidden behind, event bubbling, teleport, on top of everything, layer, position fixed, transform, escape the container, different DOM node, synthetic event, event delegation, capture phase, stopPropagation does not work',
  'composition-portals-dialog':
    'modal window, confirmation, confirm, focus trap, close on Escape, click outside, backdrop, scroll lock, drawer, are you sure, prompt, open and close, return focus, alert box, sheet',
  'composition-portals-toast':
    'show a success message, saved, alert, auto dismiss, temporary message, banner that disappears after a few seconds, feedback, notify the user, queue',
  'composition-portals-tooltip':
    'text on hover, positioning, Floating UI, Popper, info bubble, help icon, title attribute, mouse over',
  'composition-forward-ref':
    'pass a ref to a child, ref as a prop, access the DOM node of a child from the parent, focus an input in another component, ref.current is null, function components cannot be given refs, useRef, scroll to or measure an element, autofocus, focus programmatically, forwardRef is deprecated, React 19, ref without a wrapper div, findDOMNode replacement',
  'composition-forward-ref-merged-refs': 'two refs on one element, multiple refs, callback ref',
  'composition-forward-ref-one-time-code':
    'useImperativeHandle, call a child method from the parent, expose methods, imperative API, OTP input, PIN',
  'composition-forward-ref-text-field':
    'reusable text input, accessible label, helper text, error message',
  'composition-controlled-components':
    'controlled or uncontrolled input, value or defaultValue, onChange, two-way binding, cursor jumps to the end, changing an uncontrolled input to be controlled, prop changes but state does not update, derived state, cannot type in a read-only input, polymorphic, state reducer, control props, single source of truth, who owns the state, sync props to state, initial value, toggle, value prop without an onChange handler',
  'hooks-custom-hooks':
    'write my own hook, extract a hook, reuse stateful logic, share logic between components, hook state is not shared, compose hooks, test a hook, renderHook, stable return value',
  'hooks-rules-of-hooks':
    'invalid hook call, conditional hook, hook in an if or a loop, React has detected a change in the order of Hooks, React Hook is called conditionally, minified React error 310 or 300, ESLint',
  'hooks-effects':
    'useEffect, dependency array, missing dependency, exhaustive-deps, cleanup function, effect runs twice, Strict Mode, async await in useEffect, must not return anything besides a function, stale closure, useEffect infinite loop, useEffectEvent, useEvent, latest ref, run once on mount',
  'hooks-you-may-not-need-an-effect':
    'you might not need an effect, unnecessary useEffect, derived or computed state, sync state with props, reset state when a prop changes, setState in an effect, set-state-in-effect, cascading renders, effect or event handler, watch a value',
  'hooks-classes-and-hooks':
    'class component, convert or migrate a class to a function component, lifecycle methods, life cycle, componentDidMount, componentDidUpdate, componentWillUnmount, this.setState, defaultProps, connect, mapStateToProps, mapDispatchToProps, legacy code',
  'effects-data-fetching':
    'fetch data in useEffect, call an API on mount, async effect, useEffect infinite loop, dependency array, maximum update depth exceeded, race condition, old response overwrites a newer one, cancel a request, 404 or 500 is not caught, state update on an unmounted component, load data, get JSON from a REST API, loading and error states, API is down, network error, timeout, retry, out of order, fetches too many times, keeps refetching, exhaustive-deps, side effect',
  'effects-infinite-scroll':
    'load more, scroll to the bottom, pagination, feed, virtualised list, long list, render thousands of items or rows, duplicate items, lazy load items, timeline, cursor, offset, react-window, sentinel, scrolling is slow, swipe down to reload, pull down, touch gesture, mobile',
  'effects-polling':
    'call an API every few seconds, auto refresh, refetch periodically, setInterval sees stale state, timer, requests pile up, job status, refresh data automatically, check for updates, keep data fresh, clearInterval, countdown, setTimeout, long-running job, pause in a background tab',
  'effects-subscriptions':
    'WebSocket, real-time chat, reconnect, effect cleanup, add and remove an event listener, memory leak, external store, messages show twice, online or offline, media query, window resize, server-sent events, push updates, live data, Socket.IO, event emitter, observable, unsubscribe on unmount, componentWillUnmount, tearing',
  'effects-permissions':
    'user location, ask for permission, camera, microphone, permission denied, browser prompt, allow or block, latitude and longitude, navigator, notifications',
  'effects-web-workers':
    'background thread, main thread, heavy calculation freezes the page, blocks the UI, CPU, parallel, offload work, off the main thread, tab hangs, parse a large file, postMessage, Comlink',
  'routing-react-router':
    'protected route, redirect to login, nested routes, layout, URL params, query string, links between pages, active link, loader, 404 not found, back button, warn before leaving with unsaved changes, single-page app, SPA, multiple pages, go to another page, dynamic route, Outlet, useParams, useNavigate, history, deep link, scroll restoration, declarative mode or data mode, BrowserRouter or createBrowserRouter',
  'rendering-memoization':
    'unnecessary re-renders, too many renders, child re-renders with its parent, performance, React.memo, useMemo or useCallback, cache a calculation, referential equality, inline object or function prop, stale closure, PureComponent, shouldComponentUpdate, React Compiler, why does my component re-render, slow component, make it faster, skip rendering, stable reference, callback has an old value, profiler, comparator, areEqual, deep comparison, measure render time',
  'rendering-keys':
    'each child in a list should have a unique key prop, index as key, render a list with map, reorder, wrong row, reset component state, force a remount, reconciliation, input loses focus, key warning, duplicate keys, id, state sticks to the wrong item after sorting or deleting, preserve or reset state',
  'rendering-transitions':
    'typing lags, slow filter, keep the UI responsive, concurrent rendering, low priority update, isPending, hidden tab loses its state, non-blocking, urgent update, interruptible, input delay, instead of debounce, View Transitions API, animate a list, page transition, enter and exit animation',
  'rendering-batching':
    'state does not update immediately, setState is asynchronous, state is one step behind, logs the old value, multiple setState calls, counter increments only once, updater function, useEffect runs twice, renders twice in development, Strict Mode, useLayoutEffect, flicker, count goes up by one, functional update, previous state, state snapshot, console.log shows the old state, read state right after setting it, effect fires twice on mount, double render',
  'rendering-suspense':
    'lazy loading, code splitting, React.lazy, bundle size, loading fallback, skeleton, request waterfall, use hook, promise, chunk failed to load, load a component on demand, dynamic import, smaller initial bundle, preload, streaming, spinner comes back',
  'rendering-optimistic-actions':
    'optimistic update, optimistic UI, update before the server responds, rollback, form actions, React 19, pending state, like button, form is cleared after an error, instant feedback, feel faster, revert when the save fails, disable the button while submitting, server actions',
  'rendering-error-boundaries':
    'error handling, catch render errors, try catch, app crashes, white screen, blank page, fallback UI, something went wrong, report errors, Sentry, componentDidCatch, recover from an error, uncaught exception, errors in event handlers or async code, reset, one component breaks the whole page',
  'rendering-hydration':
    'SSR, server-side rendering, hydration failed, hydration mismatch, text content does not match server-rendered HTML, window is not defined, localStorage, client only, Next.js, server and client differ, initial UI does not match, document is not defined, dates and random values, renderToString, SEO, suppressHydrationWarning',
  'rendering-server-components':
    'RSC, use client, use server, client component, async component, functions cannot be passed to client components, Next.js App Router, server or client, hooks in a server component, no JavaScript sent, serialisable props, database access',
  'state-step-by-step-1-counter':
    'thunk or saga or Zustand, Redux or Zustand, smallest example, hello world, tutorial, boilerplate, store set-up, state management basics',
  'state-step-by-step-2-fetch':
    'API call in a store, async action, loading and error state in Redux or Zustand',
  'state-step-by-step-3-latest-search':
    'debounce in a store, stale response, out of order responses, cancel the previous search',
  'state-step-by-step-4-optimistic-update':
    'optimistic UI in a store, rollback restores the wrong value, concurrent mutations, onMutate, queue saves',
  'state-step-by-step-5-shared-cache':
    'duplicate requests, dedupe, cache invalidation, staleTime, list and detail out of sync, master detail, do I need React Query',
  'state-step-by-step-6-persistence':
    'save state to localStorage, redux-persist, persist middleware, keep state after a refresh, sync between tabs, schema migration, QuotaExceededError, corrupt data',
  'state-step-by-step-7-server-rendering':
    'SSR store, Next.js global store, state leaks between users or requests, per-request store, singleton',
  'state-step-by-step-8-migrating':
    'replace redux-saga, migrate away from sagas, listener middleware, incremental migration, legacy Redux',
  'state-compare': 'side by side, compare stores, Redux or Zustand',
  'state-scorecard':
    'which state management library, choose a store, Redux or Zustand or Jotai or Context, thunk or saga, comparison, benchmark, fastest, bundle size, do I need Redux, Redux alternatives, smallest, pros and cons, trade-offs, performance',
  'state-task-board': 'todo app, CRUD, optimistic update, undo a delete',
  'state-textbook':
    'naive, common mistakes, anti-patterns, a refresh brings back what I just changed',
  'state-context-and-reducer': 'state management with no library',
  'state-redux-thunk':
    'async actions in Redux, API call in Redux, action creator, plain Redux, dispatch a function, Redux basics',
  'state-redux-saga':
    'generators, yield, takeLatest, takeEvery, watcher, call, put, fork, cancel, channels',
  'state-redux-toolkit':
    'RTK, modern Redux, createSlice, createAsyncThunk, configureStore, Immer, less boilerplate, slice, entity adapter, set up Redux',
  'state-rtk-query': 'createApi, cache invalidation, tags',
  'state-tanstack-query':
    'React Query, useQuery, useMutation, server state, caching, cache invalidation, refetch, stale time, query key, data fetching library, SWR',
  'state-jotai': 'atoms, atomic state, Recoil',
  'state-zustand': 'simple global store, lightweight alternative to Redux',
  'state-redux-middleware':
    'custom middleware, log every action, intercept actions, analytics, applyMiddleware',
  'state-redux-middleware-selectors':
    'Reselect, createSelector, useSelector re-renders, derived data, the store changed but the component did not update, mutated state',
  'state-redux-middleware-side-effects': 'thunk or saga or listener, async logic in Redux',
  'state-redux-middleware-time-travel':
    'undo and redo, history, replay actions, Redux DevTools, debugging',
  'testing-play-functions':
    'interaction test, component test, write a test, Testing Library, simulate a click or typing, assertion, mock function, Jest, test runner, GitHub Actions, continuous integration',
  'testing-mocking-with-msw':
    'mock an API in tests with MSW, mock fetch or axios, fake backend, stub a request, request handlers, simulate a server error, parameters.msw',
  'testing-race-conditions':
    'flaky test, test responses out of order, control the order of responses, pause or defer a response, deterministic, timing, intermittent failure',
  'testing-testing-state':
    'unit test Redux, test a reducer, test async actions, mock store, reset the store between tests, redux-saga-test-plan, integration test',
}
