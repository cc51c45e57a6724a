const format = new Intl.NumberFormat('en-GB', { style: 'currency', currency: 'GBP' })

export const formatPrice = (pence: number): string => format.format(pence / 100)
