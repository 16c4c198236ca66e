import { GroupsNamedDocument } from "../api/generated";
import { request } from "../api/request";
import type { Via } from "../api/scope";
import type { Edit, Stored } from "../editor/kind";
import type { Values } from "../fields/field";
import { same } from "../fields/values";
import { counted } from "../text/time";

const wayOf = ({ group }: Values) => [group.priceType, group.pricePeriod];

/** What an edit of a product or a group does to other products and groups. */
export async function groupConcern(
  { id, whole, before }: Edit,
  stored: Stored | null | undefined,
  via: Via,
  isGroup = false,
) {
  const { nodes = [], totalCount = 0 } = stored?.products ?? {};
  const listed = nodes.filter((product) => product.id !== id);
  const count = totalCount - nodes.length + listed.length;
  const others = `“${listed[0]?.name}”${count > 1 ? ` and ${counted(count - 1, "more product")}` : ""}`;
  const name: string | null = whole.group.name;
  const concerns: string[] = [];
  if (name && name !== before.group.name) {
    if (count > 0 && !isGroup) concerns.push(`This renames the whole group, also for ${others}.`);
    const { productGroups } = await request(GroupsNamedDocument, { name }, via);
    if (productGroups.nodes.some((group) => group.id !== whole._groupId)) {
      concerns.push(
        `There is a group “${name}” already, and this would be a second one with rules and options of its own. ` +
          "For a new product in that one, use “Add to a group”. A sheet that names the group moves a product there.",
      );
    }
  }
  if (count > 0 && !same(wayOf(whole), wayOf(before))) {
    concerns.push(
      `This changes the way of pricing for ${others} too. No amount is converted, and a product without one ` +
        "for the new way is free or has no price. Check them in the grid, or do this in a draft.",
    );
  }
  return concerns.join(" ") || undefined;
}
