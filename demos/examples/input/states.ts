import { Input, type IntoElement, vFlex } from "gpui-canvas";

export function states(): IntoElement {
  return vFlex()
    .gap3()
    .maxW96()
    .child(new Input("xsmall").xsmall().placeholder("Extra small"))
    .child(new Input("small").small().placeholder("Small"))
    .child(new Input("medium").placeholder("Medium"))
    .child(new Input("large").large().placeholder("Large"))
    .child(new Input("read-only").ariaLabel("Read-only").value("Read-only text can be copied").readOnly())
    .child(new Input("disabled").ariaLabel("Disabled").value("Disabled").disabled())
    .child(new Input("invalid").ariaLabel("Invalid").value("Invalid").invalid());
}
