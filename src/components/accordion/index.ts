export { Accordion } from "./accordion.js";
export { AccordionAction } from "./actions.js";
export { AccordionItem } from "./item.js";
