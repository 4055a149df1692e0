import { type AppContext, Button, hFlex, IconName, type IntoElement, type PopupMenu, type Window } from "gpui-canvas";

export function long(window: Window, cx: AppContext): IntoElement {
  const zones = (menu: PopupMenu): PopupMenu => {
    for (const zone of Intl.supportedValuesOf("timeZone").filter((name) => name.startsWith("Europe/"))) {
      const city = zone.slice("Europe/".length).replaceAll("_", " ");
      menu.menu(city, () => window.pushNotification(`Time zone set to ${city}`, cx));
    }
    return menu.maxH(260);
  };
  return hFlex().child(new Button("zone").icon(IconName.Globe).label("Time zone").outline().dropdownMenu(zones));
}
