import { Fragment, useState } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { COLUMNS, cardLabel, cardValue, ROWS } from "../../scenes/tree.js";
import { loadInter, noteWork } from "../driver.js";
import "./react-tree.css";

export default async function setUp(root) {
  let showFrame;

  function Tree() {
    const [frame, setFrame] = useState(0);
    showFrame = setFrame;
    noteWork();
    return ROWS.map((row) => (
      <div key={row} className="row">
        {COLUMNS.map((column) => (
          <Fragment key={column}>
            {column > 0 && <div className="divider" />}
            <div className="card">
              <div>{cardLabel(row, column, frame)}</div>
              <div className="value">{cardValue(row, column, frame)}</div>
            </div>
          </Fragment>
        ))}
      </div>
    ));
  }

  await loadInter();
  flushSync(() => createRoot(root).render(<Tree />));
  return { step: (frame) => flushSync(() => showFrame(frame)) };
}
