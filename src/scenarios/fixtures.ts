import type { TaskSeed } from '../mocks/task-backend'

export const INVOICE = 'Send the invoice'
export const DENTIST = 'Book the dentist'
export const PLANTS = 'Water the plants'
export const INSURANCE = 'Renew the insurance'
export const PLUMBER = 'Call the plumber'
export const OLD_INVOICES = 'File the old invoices'
export const BOOKS = 'Return the library books'

export const ADA = [INVOICE, DENTIST, PLANTS, INSURANCE, PLUMBER, OLD_INVOICES, BOOKS]
export const LIN = ['Order new toner', 'Plan the team lunch', 'Review the lease']

/** Noor has no tasks. */
export const ACCOUNTS = ['ada', 'lin', 'noor']

export const SEEDS: TaskSeed[] = [
  ...ADA.map((title) => ({
    owner: 'ada',
    title,
    done: title === PLANTS || title === OLD_INVOICES,
  })),
  ...LIN.map((title) => ({ owner: 'lin', title })),
]
