import type { TakeableChannel } from 'redux-saga'
import * as effects from 'redux-saga/effects'
import type { BoardAction, BoardState } from '../shared/reducer'

// TypeScript cannot infer the result of `yield`, but it can for `yield*`. These wrappers only add
// types to the effects whose results are used.
type Typed<Result> = Generator<effects.StrictEffect, Result, Result>

export type ActionOf<Type extends BoardAction['type']> = Extract<BoardAction, { type: Type }>

export function* call<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
  ...args: Args
): Typed<Awaited<Result>> {
  return yield effects.call(fn, ...args)
}

export function* selectState(): Typed<BoardState> {
  return yield effects.select()
}

export function* takeFrom<Item>(channel: TakeableChannel<Item>): Typed<Item> {
  return yield effects.take(channel)
}

/** Runs the effects until one ends, cancels the others, and gives the result under its name. */
export function* race<Name extends string>(
  runners: Record<Name, effects.StrictEffect>,
): Typed<Partial<Record<Name, unknown>>> {
  return yield effects.race(runners)
}

export const take = (type: BoardAction['type']): effects.TakeEffect => effects.take(type)

export const put = (action: BoardAction): effects.PutEffect<BoardAction> => effects.put(action)
