import { mount } from "gpui-canvas";
import { Gallery } from "./gallery/gallery.js";
import { ROUTES } from "./gallery/routes.js";

const canvas = document.querySelector("canvas") as HTMLCanvasElement;
const navigate = (name: string): void => location.assign(`#/${name}`);

await mount(canvas, (window, cx) => {
  const gallery = cx.new<Gallery>((own) => new Gallery(navigate, window, own));
  const follow = (): void => {
    const name = location.hash.replace(/^#\/?/, "") || ROUTES[0].name;
    document.title = `${ROUTES.find((route) => route.name === name)?.title ?? "Not found"} · gpui-canvas`;
    gallery.update(cx, (view, own) => view.open(name, window, own));
  };
  addEventListener("hashchange", follow);
  follow();
  return gallery;
});
