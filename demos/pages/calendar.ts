import { Booking } from "../examples/calendar/booking.js";
import bookingSource from "../examples/calendar/booking.ts?source";
import { OneDay } from "../examples/calendar/day.js";
import daySource from "../examples/calendar/day.ts?source";
import { Variants } from "../examples/calendar/variants.js";
import variantsSource from "../examples/calendar/variants.ts?source";
import { type Page, view } from "../gallery/page.js";

export const page: Page = {
  description: "Months to choose a day or a range from. The month and the year in the header open grids of their own.",
  examples: [
    { title: "One day", source: daySource, build: view(OneDay) },
    {
      title: "A booking range",
      description: "Past and taken days are disabled, and a stay cannot reach over them.",
      source: bookingSource,
      build: view(Booking),
    },
    {
      title: "Sizes, locales and limits",
      description: "A small German calendar, and a large one of the working days of five years.",
      source: variantsSource,
      build: view(Variants),
    },
  ],
};
