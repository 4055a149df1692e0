import { KeyBinding } from "../../core/index.js";

class Increase {}
class Decrease {}
class IncreasePage {}
class DecreasePage {}
class ToMinimum {}
class ToMaximum {}

/** The actions of a slider's thumb, in the key context `Slider`. */
export const SliderAction = {
  /** Right or Up. */
  Increase,
  /** Left or Down. */
  Decrease,
  /** Page Up. */
  IncreasePage,
  /** Page Down. */
  DecreasePage,
  /** Home. */
  ToMinimum,
  /** End. */
  ToMaximum,
} as const;

let bindings: readonly KeyBinding[] | undefined;

export function sliderBindings(): readonly KeyBinding[] {
  bindings ??= Object.entries({
    right: Increase,
    up: Increase,
    left: Decrease,
    down: Decrease,
    pageup: IncreasePage,
    pagedown: DecreasePage,
    home: ToMinimum,
    end: ToMaximum,
  }).map(([key, Type]) => new KeyBinding(key, new Type(), "Slider"));
  return bindings;
}
