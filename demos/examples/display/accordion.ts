import { Accordion, AccordionItem, IconName, type IntoElement, vFlex } from "gpui-canvas";

export function accordion(): IntoElement {
  const section = (title: string, text: string): AccordionItem => new AccordionItem(title).child(text);
  return vFlex()
    .gap6()
    .child(
      new Accordion("questions")
        .defaultOpen(["When will it ship?"])
        .child(
          section("When will it ship?", "Orders placed before noon leave the same day, and most arrive within three."),
        )
        .child(section("Can I send it back?", "Yes, for thirty days. The label is in the box.")),
    )
    .child(
      new Accordion("settings")
        .multiple()
        .bordered()
        .child(section("Profile", "Your name and picture.").icon(IconName.User))
        .child(section("Alerts", "What we tell you about, and where.").icon(IconName.Bell))
        .child(section("Billing", "Only owners can see this.").icon(IconName.CreditCard).disabled()),
    );
}
