import { type App, clamp, color, type IntoElement, type Theme } from "../../core/index.js";
import { type FrameRecord, PHASES } from "../../core/inspect/index.js";
import { canvas, type Div, div, hFlex } from "../../elements/index.js";
import { Button } from "../button/button.js";
import { Checkbox } from "../checkbox/checkbox.js";
import { focusRing } from "../common/look.js";
import { sizeText } from "./details.js";
import { code, hue, note, PHASE_COLORS, pane, section, swatch } from "./look.js";

const KEPT_FRAMES = 60;
const MAX_VIEWS = 50;
/** The chart's height in milliseconds. Cheap frames should look cheap, and one slow frame must not flatten the rest. */
const SCALE = { least: 4, most: 20 } as const;

const totalOf = ({ times }: FrameRecord): number => PHASES.reduce((sum, phase) => sum + times[phase], 0);
const milliseconds = (time: number): string => `${time.toFixed(2)} ms`;

/** The app's last frames, and what each of them did. */
export class FramesPanel {
  flashesRepaints = false;
  outlinesRenders = false;
  private frames: FrameRecord[] = [];
  /** While the user looks at one frame, new ones are dropped, so that it stays in the chart. */
  private pinned: FrameRecord | undefined;

  constructor(
    private readonly changed: () => void,
    private readonly showAreas: (frame: FrameRecord) => void,
  ) {}

  add(frame: FrameRecord): void {
    if (!this.pinned) this.frames = [...this.frames.slice(1 - KEPT_FRAMES), frame];
  }

  render(cx: App): IntoElement {
    const theme = cx.theme();
    const option = (name: "flashesRepaints" | "outlinesRenders", label: string): IntoElement =>
      new Checkbox(name)
        .label(label)
        .xsmall()
        .checked(this[name])
        .onChange((checked) => {
          this[name] = checked;
          this.changed();
        });
    const options = hFlex()
      .flexWrap()
      .gapX4()
      .gapY1()
      .px(12)
      .py(10)
      .borderB1()
      .child(option("flashesRepaints", "Flash repaints"))
      .child(option("outlinesRenders", "Outline renders"));
    const root = pane("frames", "Frames").child(options);
    const frame = this.pinned ?? this.frames.at(-1);
    if (!frame) return root.child(note("Use the app, and its frames show here.", theme));

    const pause = new Button("pause")
      .xsmall()
      .outline()
      .label(this.pinned ? "Resume" : "Pause")
      .onClick(() => this.pin(this.pinned ? undefined : frame));
    const heading = hFlex()
      .gap2()
      .pb2()
      .child(div().role("heading").ariaLevel(2).fontMedium().child(`Frame ${frame.number}`))
      .child(
        code(div(), theme)
          .flex1()
          .textColor(theme.mutedForeground)
          .child(milliseconds(totalOf(frame))),
      )
      .child(pause);
    const phases = PHASES.map((phase) =>
      row(hFlex().gap2().child(swatch(PHASE_COLORS[phase])).child(phase), milliseconds(frame.times[phase]), theme),
    );
    const renders = [...frame.renders].sort((a, b) => b[1] - a[1]);
    const views = renders
      .slice(0, MAX_VIEWS)
      .map(([name, count]) =>
        row(code(div(), theme).truncate().textColor(hue(theme, "owner")).child(name), `× ${count}`, theme),
      );
    const areas = frame.repainted.map((area) =>
      row(code(div(), theme).child(sizeText(area)), `at ${area.x}, ${area.y}`, theme),
    );
    const remark = (text: string): Div => div().textColor(theme.mutedForeground).child(text);
    return root
      .child(div().px(12).py(10).borderB1().child(heading).child(this.chart(frame, theme)).children(phases))
      .child(
        section("Views rendered", theme)
          .children(views.length > 0 ? views : [remark("None")])
          .child(renders.length > MAX_VIEWS && remark(`and ${renders.length - MAX_VIEWS} more`)),
      )
      .child(section("Repainted", theme).children(areas.length > 0 ? areas : [remark("Nothing")]));
  }

  private pin(frame: FrameRecord | undefined): void {
    this.pinned = frame;
    if (frame) this.showAreas(frame);
    this.changed();
  }

  private chart(shown: FrameRecord, theme: Theme): IntoElement {
    const { frames } = this;
    const at = frames.indexOf(shown);
    const longest = clamp(Math.max(...frames.map(totalOf)), SCALE.least, SCALE.most);
    const goTo = (ix: number): void => this.pin(frames[clamp(ix, 0, frames.length - 1)]);
    const steps: Record<string, number> = {
      left: at - 1,
      down: at - 1,
      right: at + 1,
      up: at + 1,
      home: 0,
      end: KEPT_FRAMES,
    };
    return canvas(({ bounds, painter }) => {
      const step = bounds.width / KEPT_FRAMES;
      for (const [ix, frame] of frames.entries()) {
        const x = bounds.x + ix * step;
        if (ix === at) painter.quad(x, bounds.y, step, bounds.height, theme.foreground.alpha(0.12));
        let y = bounds.y + bounds.height;
        for (const phase of PHASES) {
          const height = (frame.times[phase] / Math.max(longest, totalOf(frame))) * (bounds.height - 4);
          y -= height;
          painter.quad(x + 0.5, y, step - 1, height, color(PHASE_COLORS[phase]));
        }
      }
    })
      .h(72)
      .mb2()
      .rounded(4)
      .bg(theme.muted)
      .role("slider")
      .aria({
        label: "Frame",
        valueMin: frames[0].number,
        valueMax: frames[frames.length - 1].number,
        valueNow: shown.number,
      })
      .ariaValueText(`Frame ${shown.number}, ${milliseconds(totalOf(shown))}`)
      .focusable()
      .focusVisible(focusRing)
      .onMouseDown("left", ({ position, bounds }) =>
        goTo(Math.floor(((position.x - bounds.x) / bounds.width) * KEPT_FRAMES)),
      )
      .onKeyDown(({ keystroke }, _window, cx) => {
        if (!Object.hasOwn(steps, keystroke.key)) return;
        cx.stopPropagation();
        goTo(steps[keystroke.key]);
      });
  }
}

function row(name: IntoElement, value: string, theme: Theme): Div {
  return hFlex()
    .gap2()
    .py(1)
    .child(div().flex1().minW0().child(name))
    .child(code(div(), theme).flexNone().child(value));
}
