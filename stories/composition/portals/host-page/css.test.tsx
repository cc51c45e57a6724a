import { describe, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { pointOf } from '#stories/support/testing/real-pointer'
import { Hint, Settings } from './overlays'
import {
  byText,
  expectGone,
  find,
  observed,
  openDialog,
  openTooltip,
  run,
  TOOLTIP,
} from './test-helpers'

describe('The page’s own CSS', () => {
  test.each([
    'html, body { height: 100% } body { overflow-x: hidden }',
    'html, body { height: 100%; overflow-x: hidden }',
    'html { overflow-y: scroll }',
    'body { overflow: auto !important } * { margin: 0 }',
  ])('with %s, a dialog is centred and moves nothing', (css) =>
    run(
      <div style={{ paddingBlock: 2000 }}>
        <style>{css}</style>
        <Settings />
      </div>,
      async () => {
        const trigger = byText('Open')
        trigger.scrollIntoView({ block: 'center' })
        const before = pointOf(trigger)
        await openDialog()
        const { left, right } = find('dialog').getBoundingClientRect()
        expect(left).toBeCloseTo(window.innerWidth - right, 0)
        await userEvent.keyboard('{PageDown}')
        await observed(trigger)
        expect(pointOf(trigger)).toEqual(before)
        await userEvent.keyboard('{Escape}')
        await expectGone('dialog')
        expect(pointOf(trigger)).toEqual(before)
      },
    ),
  )

  test('a portal leaves :last-child alone, and follows a direction set in CSS', () =>
    run(
      <p style={{ direction: 'rtl' }}>
        <Hint />
      </p>,
      async () => {
        await openTooltip()
        expect(byText('Delete').matches(':last-child')).toBe(true)
        expect(getComputedStyle(find(TOOLTIP)).direction).toBe('rtl')
      },
    ))

  test('a class on a tooltip wins over its own', () =>
    run(
      <>
        <style>{':where(.wide) { padding: 20px }'}</style>
        <Hint className="wide" />
      </>,
      async () => {
        await openTooltip()
        expect(getComputedStyle(find(TOOLTIP)).padding).toBe('20px')
      },
    ))
})
