import {
  type Context,
  div,
  type Entity,
  hFlex,
  type IntoElement,
  type Render,
  Select,
  type SelectOption,
  SelectState,
  vFlex,
  type Window,
} from "gpui-canvas";

interface Status extends SelectOption {
  readonly tone: "info" | "warning" | "success" | "danger";
}

const STATUSES: Status[] = [
  { value: "planned", label: "Planned", description: "Nobody has started on it", tone: "info" },
  { value: "active", label: "Under way", description: "Someone is working on it", tone: "warning" },
  { value: "blocked", label: "Blocked", description: "It waits for something else", tone: "danger" },
  { value: "done", label: "Done", description: "It has been checked", tone: "success" },
];

export class Custom implements Render {
  private readonly status: Entity<SelectState<Status>>;

  constructor(window: Window, cx: Context<Custom>) {
    this.status = cx.new((cx) => new SelectState<Status>(window, cx).options(STATUSES).defaultValue("active"));
  }

  render(_window: Window, cx: Context<Custom>): IntoElement {
    const theme = cx.theme();
    const title = ({ tone, label }: Status): IntoElement =>
      hFlex().gap2().child(div().size2().roundedFull().bg(theme[tone])).child(label);
    return new Select(this.status)
      .ariaLabel("Status")
      .w48()
      .menuWidth(260)
      .rowHeight(48)
      .renderValue(([status]) => title(status))
      .renderOption((status) =>
        vFlex()
          .child(title(status))
          .child(div().pl4().textXs().textColor(theme.mutedForeground).child(status.description)),
      );
  }
}
