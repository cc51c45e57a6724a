import { termOf, wordsOf } from './terms.ts'

/** Each line has names for one thing. A name is a word, or two. */
const GROUPS = `
  modal, dialog, popup, lightbox, overlay
  typeahead, type ahead, autocomplete, auto complete, autosuggest, combobox, combo box, suggestion
  dropdown, drop down, menu
  toast, snackbar, notification, flash message
  tooltip, tool tip, hint, popover, hovercard
  accordion, collapsible, disclosure, expandable, collapse, expand
  hoc, higher order, decorator, enhancer
  input, field, textbox, textarea
  caret, cursor
  mouse, pointer, touch, cursor
  otp, one time, verification code, pin, 2fa
  keystroke, keypress, letter, character, typing
  rerender, render
  memo, memoize, usememo, usecallback
  effect, useeffect
  context, usecontext, createcontext
  reducer, usereducer
  ref, useref, reference
  setstate, usestate, set state
  cleanup, clean, teardown, unsubscribe, dispose
  unmount, destroy
  subscribe, subscription, listen, listener
  websocket, socket, realtime, real time, live update
  fetch, request, ajax, axios, xhr, http, api call
  api, server, backend, endpoint
  response, reply, result
  cancel, abort, abortcontroller
  retry, try again, backoff
  poll, interval, setinterval, periodic, repeatedly
  timer, timeout, settimeout, setinterval
  debounce, throttle
  paging, pagination, paginate, next page
  virtual, virtualize, windowing
  infinite, endless, forever
  race, wrong order
  stale, old, outdated, previous, obsolete
  new, latest, fresh, newer
  twice, double, duplicate, two times, repeat
  slow, lag, laggy, sluggish, jank, janky
  freeze, hang, unresponsive, block
  fast, faster, speed, performance, optimize, perf
  expensive, heavy, costly, intensive
  calculation, computation, compute, calculate
  worker, thread, multithreading
  big, large, long, huge
  unnecessary, needless, wasted, extra, excessive
  flicker, flash, blink
  clip, cut off, crop, overflow
  error, exception, throw
  fail, failure, error
  crash, blank page, white screen, blank screen
  spinner, loading, skeleton, placeholder, fallback
  lazy, code splitting, dynamic import, chunk
  ssr, server rendering, server side, prerender
  rsc, server component
  mismatch, match
  login, signin, sign, auth, authentication, authenticate, logged
  protected, private, guard, restricted
  role, authorization, rbac
  route, router, routing, navigation, navigate
  query string, search params, query params, url params, usesearchparams
  param, parameter, argument
  location, geolocation, gps
  rollback, roll back, revert, undo
  optimistic, instant
  immediately, straight away, right away, synchronous
  reset, clear, wipe
  lose, disappear, vanish
  keep, preserve, persist, retain, remember
  remove, delete
  update, change
  show, display, appear, visible
  close, dismiss
  share, reuse, reusable
  prevent, avoid, stop, skip
  choose, pick, decide
  compare, comparison, benchmark
  merge, combine, join
  every, each
  multiple, several, many
  item, row
  list, array
  sort, reorder, shuffle
  submit, submission, send
  validate, validator, invalid
  dom, element, node
  nested, inside, inner
  logic, behaviour
  markup, jsx, html, ui
  page, screen, view
  async, asynchronous, promise, await
  rtk, redux toolkit
  tanstack, swr
  log, logger
  theme, dark mode, colour scheme, light mode
  style, css, styling
  customize, brand, override
  token, css variable, custom property
  font, typography, typeface
  a11y, accessibility, accessible, aria, screen reader
  shortcut, keyboard, hotkey
  install, setup, npm, download
  cart, basket
  todo, task
  test, spec
  reduce, shrink, smaller, minimize
  initial, first, default
  wrong, incorrect, mixed
  often, frequent, constantly, always
  descendant, grandchild, deep
  ancestor, grandparent, parent
  null, undefined
  disable, readonly
  click, onclick, press
  filter, search
  browser, client
  wrap, wrapper
  sync, synchronize
  mutate, mutation, immutable
  offline, connection, disconnect
  phone, mobile, responsive
  switch, toggle
  state management, global state, store
  dependency, deps
  lifecycle, mount, componentdidmount, componentwillunmount
  mock, msw, stub, fake
`

/** A name's term, or the pair of its two terms. */
const keyOf = (name: string): string => wordsOf(name).map(termOf).join('_')

const groups = GROUPS.trim()
  .split('\n')
  .map((line) => line.split(',').map(keyOf))

export const SYNONYM_TERMS = new Set(groups.flat())

export const synonymsOf = (term: string): string[] =>
  groups
    .filter((group) => group.includes(term))
    .flatMap((group) => group.filter((each) => each !== term))
