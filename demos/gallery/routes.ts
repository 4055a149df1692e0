/** A page in the sidebar. Its `name` is its file in `demos/pages/` and its route. */
export interface Route {
  readonly name: string;
  readonly title: string;
  readonly group: string;
}

const GROUPS: Record<string, Record<string, string>> = {
  Engine: {
    layout: "Layout",
    text: "Text",
    paint: "Paint",
    images: "Images",
    animation: "Animation",
    effects: "Effects",
    state: "State",
    "drag-and-drop": "Drag and drop",
    keymap: "Keymap",
    languages: "Languages",
    theme: "Theme",
  },
  Applications: { explorer: "CSV explorer", workbench: "Workbench", chat: "Chat", board: "Board" },
  Data: {
    "data-table": "Data table",
    list: "List",
    "virtual-list": "Virtual list",
    tree: "Tree",
    scrollable: "Scrollable",
  },
  Controls: {
    button: "Button",
    input: "Input",
    select: "Select",
    slider: "Slider",
    calendar: "Calendar",
    "date-picker": "Date picker",
    form: "Form",
  },
  Structure: { display: "Display", tabs: "Tabs", resizable: "Resizable" },
  Overlays: {
    menu: "Menu",
    popover: "Popover",
    "hover-card": "Hover card",
    dialog: "Dialog",
    notification: "Notification",
  },
};

export const ROUTES: readonly Route[] = Object.entries(GROUPS).flatMap(([group, titles]) =>
  Object.entries(titles).map(([name, title]) => ({ name, title, group })),
);
