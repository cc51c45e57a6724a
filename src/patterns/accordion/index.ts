export { Accordion, type AccordionProps } from './accordion'
export { AccordionItem, type AccordionItemProps } from './accordion-item'
export { AccordionPanel, type AccordionPanelProps } from './accordion-panel'
export { AccordionTrigger, type AccordionTriggerProps } from './accordion-trigger'
