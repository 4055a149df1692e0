import type { Language } from "./phrases.js";

export interface Member {
  readonly handle: string;
  readonly job: string;
  readonly station: string;
  readonly language: Language;
  readonly online: boolean;
}

function member(handle: string, job: string, station: string, language: Language, online = true): Member {
  return { handle, job, station, language, online };
}

export const ME = member("you", "Visitor", "This tab", "English");

export const OTHERS: readonly Member[] = [
  member("soggy-barometer", "Keeps the rota", "Harbour Mast", "English"),
  member("captain-drizzle", "Mends the gauges", "North Mast", "English"),
  member("null-island-fog", "Writes the firmware", "Buoy Zero", "English"),
  member("yodel-vane", "Digs out the sensors", "Summit Hut", "German"),
  member("misty-noodle", "Changes the batteries", "Delta Seven", "Vietnamese"),
  member("olive-squall", "Rows to the buoy", "Blue Cove", "Greek", false),
  member("frost-dumpling", "Traces the cables", "Wheat Ridge", "Ukrainian"),
  member("teapot-typhoon", "Checks the uploads", "Hill Three", "Chinese"),
  member("rainbow-pickle", "Minds the cameras", "Cedar Pass", "Japanese"),
  member("pixel-monsoon", "Installs new stations", "Pine Island", "Korean", false),
  member("dune-kettle", "Dusts the solar panels", "South Flats", "Arabic"),
  member("dewpoint-llama", "Tidies the data", "Salt Shore", "Hebrew", false),
  member("mango-isobar", "Watches the river", "Long Bridge", "Hindi"),
  member("humid-gecko", "Dries the equipment", "Lagoon Post", "Thai"),
];

export const MEMBERS: readonly Member[] = [ME, ...OTHERS];
