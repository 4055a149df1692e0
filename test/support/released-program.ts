// Written against the first release, and compiled by compatibility.test.ts. Add to it; never adapt it to a change.
import { de } from "date-fns/locale";
import {
  type Action,
  type App,
  type AppContext,
  CalendarState,
  type ComponentSize,
  type Context,
  canvas,
  type DatePickerState,
  type DecodedImage,
  type ElementNode,
  type Entity,
  type FocusHandle,
  Input,
  type InputHighlighter,
  InputState,
  type List,
  type ModalHandle,
  openDialog,
  type ResizableState,
  ScrollStrategy,
  type SelectState,
  Size,
  SizedList,
  TableState,
  Timer,
  type TreeState,
  UniformListScrollHandle,
  VirtualAxis,
  VirtualListScrollHandle,
  type Window,
} from "gpui-canvas";

declare const window: Window;
declare const cx: App;

export function callsWithWindowAndCx(
  table: TableState,
  tree: TreeState,
  select: SelectState,
  list: List,
  panels: ResizableState,
): void {
  table.scrollToRow(1, cx);
  table.scrollToRow(1, cx, ScrollStrategy.Center);
  table.setSelectedCell(1, 2, cx);
  table.restoreLayout(table.saveLayout(), window, cx);
  tree.expand("a", window, cx);
  select.setValue("a", window, cx);
  list.setQuery("a", window, cx);
  list.scrollToSelectedItem(window, cx);
  panels.resizePanel(0, 100, window, cx);
}

export function windowCalls(action: Action, handle: FocusHandle): Entity<{ id: number }> {
  window.dispatchAction(action);
  window.dispatchAction(action, cx);
  window.dispatchAction(action, undefined, handle);
  return window.useKeyedState("state", cx, (_window, own: Context<{ id: number }>) => ({ id: own.entityId() }));
}

export type DispatchContext = Parameters<Window["dispatchAction"]>[1];
export const dispatchContext: DispatchContext = cx;

export class LoggedTable extends TableState {
  override scrollToRow(rowIx: number, cx: AppContext, strategy?: ScrollStrategy): void {
    super.scrollToRow(rowIx, cx, strategy);
  }
}

export class TrimmedInput extends InputState {
  override setValue(text: string, window: Window, cx: AppContext): void {
    super.setValue(text.trim(), window, cx);
  }
}

export function locales(picker: DatePickerState): string | undefined {
  picker.locale(de);
  return new CalendarState(window, cx).locale(de).date().format("P", de);
}

const highlighter: InputHighlighter = (line, theme) => [{ start: 0, end: line.length, color: theme.blue }];
export const input = new Input("code").highlight(highlighter);
export const size: ComponentSize = Size.Small;
export const area: Size = { width: 1, height: 1 };

export const noModal: ModalHandle = { closed: Promise.resolve(), isOpen: () => false, close: () => {} };
export const modal: ModalHandle = openDialog(window, cx, (dialog) => dialog.title("Title"));

export const noImage: DecodedImage = { width: 1, height: 1, dispose: () => {} };
export async function picture(signal: AbortSignal): Promise<unknown> {
  await Timer.after(1);
  const image = await cx.loadImage("photo.jpg", signal);
  return canvas(({ painter }) => painter.image(image, 0, 0, image.width, image.height));
}

export function advanced(node: ElementNode): unknown[] {
  node.setMovable();
  const request = new UniformListScrollHandle().takeScrollRequest();
  return [
    node.style.grow,
    node.style.marginLeft,
    request,
    VirtualListScrollHandle,
    SizedList,
    VirtualAxis.uniform(1, 1),
  ];
}
