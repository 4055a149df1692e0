export { Animation, type Easing } from "./animation/animation.js";
export { bounce, easeIn, easeInOut, easeOut, linear, pulsatingBetween } from "./animation/easing.js";
export { App, type BuildRoot } from "./app/app.js";
export { AppContext, type GlobalType } from "./app/app-context.js";
export { Context, type FocusListener } from "./app/context.js";
export {
  type AnyContext,
  Entity,
  type EventEmitter,
  type EventOf,
  type UpdateResult,
  WeakEntity,
} from "./app/entity.js";
export { Subscription } from "./app/subscription.js";
export { AsyncApp, AsyncWindow, Task, Timer } from "./app/task.js";
export { Color, type ColorLike, type ColorStop, Gradient, type Hsla } from "./color/color.js";
export { black, color, hsla, linearColorStop, linearGradient, rgb, rgba, white } from "./color/constructors.js";
export {
  type AnyView,
  Deferred,
  deferred,
  type Element,
  type ElementId,
  type ElementNode,
  type IntoElement,
  type Item,
  type Measure,
  type Render,
  type RenderOnce,
} from "./element/element.js";
export { Component, InteractiveElement, ParentComponent, ParentElement } from "./element/interactive-element.js";
export type { DragPreview, DragType, Enhancer, StateStyle } from "./element/interactivity.js";
export { type Focusable, FocusHandle } from "./focus/focus-handle.js";
export {
  Anchor,
  Axis,
  type Bounds,
  bounds,
  ComponentSize,
  Corner,
  Corners,
  clamp,
  containsPoint,
  Edges,
  type Point,
  point,
  Range,
  Size,
  size,
} from "./geometry.js";
export {
  type ClipboardContent,
  type DecodedImage,
  type FilePrompt,
  type ImageSizeHint,
  type ImageSource,
  MouseButton,
  type PointerType,
  type SystemPreferences,
} from "./host/platform.js";
export {
  type BoundsEvent,
  type ClickEvent,
  type CopyEvent,
  type DragMoveEvent,
  ExternalFiles,
  type KeyDownEvent,
  type KeyUpEvent,
  type Listener,
  type MouseButtonEvent,
  type MouseDownEvent,
  type MouseMoveEvent,
  type MouseUpEvent,
  type PointerCapture,
  type PointerEventBase,
  type ScrollWheelEvent,
} from "./input/events.js";
export type { InputHandler, TextEdit, TextFieldState, TextSelection } from "./input/input-handler.js";
export { localEvent } from "./input/local-event.js";
export { type Action, type ActionType, NoAction } from "./keymap/action.js";
export { defineKeys, type KeyTable } from "./keymap/define-keys.js";
export { KeyBinding } from "./keymap/key-binding.js";
export type { Keystroke, Modifiers } from "./keymap/keystroke.js";
export { parseKeystroke } from "./keymap/parse-keystroke.js";
export type { Border, BoxShadow, Painter } from "./paint/painter.js";
export { Path, PathBuilder, type Stroke } from "./paint/path.js";
export { type IconNode, parseSvg, SvgImage, svgFromIconNode } from "./paint/svg.js";
export { ScrollHandle } from "./scroll/scroll-handle.js";
export type { AriaStates, Role } from "./semantics/semantics.js";
export {
  type Length,
  Pixels,
  percentage,
  px,
  type RelativeLength,
  type ResolvedLength,
  relative,
  rems,
} from "./style/length.js";
export {
  type Align,
  Display,
  type Distribute,
  FontWeight,
  type Outline,
  type Overflow,
  type Style,
  type TextAlign,
} from "./style/style.js";
export { Styled, StyleRefinement, type Transform } from "./style/styled.js";
export type {
  FontSource,
  ShapedText,
  TextLayout,
  TextLine,
  TextRange,
  TextRun,
  TextStyle,
} from "./text/text-system.js";
export { darkTheme, highContrastTheme, lightTheme } from "./theme/builtin.js";
export { createTheme, type ThemeOptions, type ThemeSettings } from "./theme/create-theme.js";
export { parseThemes } from "./theme/parse-themes.js";
export { Theme } from "./theme/sync.js";
export { ScrollbarShow, type ThemeColors, type ThemeMode, type ThemeToken } from "./theme/theme.js";
export { type FrameInfo, Window } from "./window/window.js";
