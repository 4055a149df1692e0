import { DueDate } from "../examples/date-picker/day.js";
import daySource from "../examples/date-picker/day.ts?source";
import { Fields } from "../examples/date-picker/fields.js";
import fieldsSource from "../examples/date-picker/fields.ts?source";
import { ReportPeriod } from "../examples/date-picker/range.js";
import rangeSource from "../examples/date-picker/range.ts?source";
import { type Page, view } from "../gallery/page.js";

export const page: Page = {
  description: "A field for a day or a range. Type it, or press Down for the calendar.",
  examples: [
    {
      title: "One day",
      description: "Try “2031-07-04”, “4 july”, or something that is not a date.",
      source: daySource,
      build: view(DueDate),
    },
    { title: "A range with presets", source: rangeSource, build: view(ReportPeriod) },
    {
      title: "In fields",
      description: "With disabled days, in French, and disabled.",
      source: fieldsSource,
      build: view(Fields),
    },
  ],
};
