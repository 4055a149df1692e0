import { useVirtualizer } from "@tanstack/react-virtual";
import { memo, useRef } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { scrollOffset } from "../../scenes/content.js";
import { ICON_PATHS, ROW_HEIGHT, rowDetail, rowIcon, rowTitle } from "../../scenes/list.js";
import { loadInter, noteWork } from "../driver.js";
import "./tanstack-list.css";

// Memoised, so that rows which stay on screen are not rendered again.
const Row = memo(function Row({ index, start }) {
  noteWork();
  return (
    <div className="row" style={{ transform: `translateY(${start}px)` }}>
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d={ICON_PATHS[rowIcon(index)]} />
      </svg>
      <div className="title">{rowTitle(index)}</div>
      <div className="detail">{rowDetail(index)}</div>
    </div>
  );
});

const estimateSize = () => ROW_HEIGHT;

function List({ count }) {
  const scroller = useRef(null);
  const virtualizer = useVirtualizer({ count, estimateSize, getScrollElement: () => scroller.current });
  return (
    <div ref={scroller} className="scroller">
      <div style={{ position: "relative", height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ key, index, start }) => (
          <Row key={key} index={index} start={start} />
        ))}
      </div>
    </div>
  );
}

export default async function setUp(root, { count, scroll }) {
  await loadInter();
  flushSync(() => createRoot(root).render(<List count={count} />));
  const scroller = root.querySelector(".scroller");
  const step = (frame) => {
    scroller.scrollTop = scrollOffset(scroll, frame);
  };
  step(0);
  return { step };
}
