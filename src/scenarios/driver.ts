import { queryAllByRole, type ByRoleMatcher } from '@testing-library/dom'
import type { Clock, Network } from '../mocks'
import type { TaskBackend } from '../mocks/task-backend'
import { checkEqual, CheckFailure, checkMatch } from './checks'
import { describeRow, readRole, readRows, type SeenRow } from './page'

export const DEBOUNCE_MS = 200
export const UNDO_MS = 5000

/** The part of user-event that the driver needs. The host passes its own: two copies would clash. */
export interface ScenarioUser {
  click: (element: Element) => Promise<unknown>
  clear: (element: Element) => Promise<unknown>
  paste: (text: string) => Promise<unknown>
  keyboard: (keys: string) => Promise<unknown>
  selectOptions: (element: Element, value: string) => Promise<unknown>
}

/**
 * Uses one board as a person would. Every action waits for the network to settle, so a check looks
 * once and never polls.
 */
export class BoardDriver {
  readonly root: HTMLElement
  readonly #network: Network<TaskBackend>
  readonly #user: ScenarioUser
  readonly #clock: Clock

  constructor(root: HTMLElement, network: Network<TaskBackend>, user: ScenarioUser, clock: Clock) {
    this.root = root
    this.#network = network
    this.#user = user
    this.#clock = clock
  }

  #all(role: ByRoleMatcher, name: string): HTMLElement[] {
    // The board hides nothing with CSS, and working that out is most of a query's cost.
    return queryAllByRole(this.root, role, { name, hidden: true })
  }

  has(role: ByRoleMatcher, name: string): boolean {
    return this.#all(role, name).length > 0
  }

  get(role: ByRoleMatcher, name: string): HTMLElement {
    const [element, ...others] = this.#all(role, name)
    if (element && others.length === 0) return element
    throw new CheckFailure(`The ${role} “${name}”`, 'one', element ? 'several' : 'none')
  }

  value(role: ByRoleMatcher, name: string): string {
    const element = this.get(role, name)
    return 'value' in element ? String(element.value) : ''
  }

  async click(role: ByRoleMatcher, name: string): Promise<void> {
    await this.#user.click(this.get(role, name))
    await this.#network.settled()
  }

  async keys(keys: string): Promise<void> {
    await this.#user.keyboard(keys)
    await this.#network.settled()
  }

  async fill(role: ByRoleMatcher, name: string, text: string): Promise<void> {
    await this.#user.clear(this.get(role, name))
    if (text) await this.#user.paste(text)
    await this.#network.settled()
  }

  /** Advances the fake clock. */
  wait(ms: number): Promise<void> {
    return this.#clock.advance(ms, this.#network.settled)
  }

  async search(text: string): Promise<void> {
    await this.fill('searchbox', 'Search tasks', text)
    await this.wait(DEBOUNCE_MS)
  }

  async selectAccount(account: string): Promise<void> {
    await this.#user.selectOptions(this.get('combobox', 'Account'), account)
    await this.#network.settled()
  }

  async add(title: string): Promise<void> {
    await this.fill('textbox', 'New task', title)
    await this.keys('{Enter}')
  }

  async rename(title: string, next: string): Promise<void> {
    await this.press(`Rename ${title}`)
    await this.fill('textbox', 'Title', next)
    await this.keys('{Enter}')
  }

  press(button: string): Promise<void> {
    return this.click('button', button)
  }

  toggle(title: string): Promise<void> {
    return this.click('checkbox', title)
  }

  rows(): SeenRow[] {
    return readRows(this.root)
  }

  titles(): string[] {
    return this.rows().map(({ title }) => title)
  }

  expectTitles(titles: readonly string[]): void {
    checkEqual('The rows', this.titles(), titles)
  }

  /** Checks that there is exactly one such row. Unless said, it is open and not saving. */
  expectRow(title: string, { done = false, saving = false } = {}): void {
    const seen = this.rows().filter((row) => row.title === title)
    checkEqual(`The row “${title}”`, seen.map(describeRow), [describeRow({ title, done, saving })])
  }

  expectNoRow(title: string): void {
    checkEqual(`Whether “${title}” shows`, this.titles().includes(title), false)
  }

  /** Checks that the rows are all of the server's tasks for this account and search, none saving. */
  expectServerRows(): void {
    const account = this.value('combobox', 'Account')
    const q = this.value('searchbox', 'Search tasks').trim()
    const expected = this.#network.backend.tasks(account, q).map(describeRow)
    checkEqual('The rows, against the server', this.rows().map(describeRow), expected)
  }

  expectText(pattern: RegExp): void {
    checkMatch('The page', this.root.textContent, pattern)
  }

  expectStatus(pattern: RegExp): void {
    checkMatch('The status', readRole(this.root, 'status'), pattern)
  }

  expectNoStatus(): void {
    checkEqual('The status', readRole(this.root, 'status'), '')
  }

  expectAlert(pattern: RegExp): void {
    checkMatch('The alert', readRole(this.root, 'alert'), pattern)
  }

  expectNoAlert(): void {
    checkEqual('The alert', readRole(this.root, 'alert'), '')
  }
}
