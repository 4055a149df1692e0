import { defineKeys } from "../../core/index.js";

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

export const bindSliderKeys = /* @__PURE__ */ defineKeys(() => ({
  Slider: {
    right: new Increase(),
    up: new Increase(),
    left: new Decrease(),
    down: new Decrease(),
    pageup: new IncreasePage(),
    pagedown: new DecreasePage(),
    home: new ToMinimum(),
    end: new ToMaximum(),
  },
}));
