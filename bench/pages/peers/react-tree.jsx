import { Fragment } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { COLUMNS, cardLabel, cardValue, ROWS } from "../../scenes/tree.js";
import { loadInter, noteWork } from "../driver.js";
import "./react-tree.css";

function Tree({ frame }) {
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

export default async function setUp(root) {
  await loadInter();
  const reactRoot = createRoot(root);
  const step = (frame) => flushSync(() => reactRoot.render(<Tree frame={frame} />));
  step(0);
  return { step };
}
